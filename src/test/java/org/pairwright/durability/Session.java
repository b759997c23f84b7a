package org.pairwright.durability;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.pairwright.testing.Cli;

/** Commands that a linguist might run on the demo, one after another. */
enum Session {
    SAVES(
            40,
            "add word -d DIR spa-eng pingüinos penguin",
            "add rule -d DIR spa-eng la_carta_del_restaurante carta menu --lemma restaurante",
            "add word -d DIR spa-eng tortuga turtle n.f"),
    ACCEPTS(
            40,
            "entries accept -d DIR spa-eng nevera",
            "entries reject -d DIR spa-eng coche",
            "entries accept -d DIR spa-eng vecino tienda",
            "entries take-back -d DIR spa-eng nevera"),
    LEARNING(
            20,
            "entries reject -d DIR spa-eng coche",
            "entries learn -d DIR spa-eng DIR/corpus/sample.spa DIR/corpus/sample.eng");

    private final int percentOfKills;
    private final String commands;

    Session(int percentOfKills, String... commands) {
        this.percentOfKills = percentOfKills;
        this.commands = String.join("\n", commands);
    }

    int percentOfKills() {
        return percentOfKills;
    }

    int length() {
        return (int) commands.lines().count();
    }

    void run(int command, Path folder) {
        Cli.run(
                "",
                Stream.of(commands.lines().toList().get(command).split(" ", -1))
                        .map(word -> word.replace('_', ' ').replace("DIR", folder.toString()))
                        .toArray());
    }

    /** Takes a session's name and a folder, and prints a byte as each command is confirmed. */
    public static void main(String[] arguments) {
        Session session = valueOf(arguments[0]);
        for (int command = 0; command < session.length(); command++) {
            session.run(command, Path.of(arguments[1]));
            System.out.print('.');
            System.out.flush();
        }
    }
}
