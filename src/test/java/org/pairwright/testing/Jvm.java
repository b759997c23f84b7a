package org.pairwright.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** For tests that need a process of their own. */
public final class Jvm {
    private Jvm() {}

    /** The command that runs a main class of the product or the tests. Arguments may be added to it. */
    public static List<String> command(Class<?> main, String... options) {
        return command(main.getName(), options);
    }

    /** The same for a class's name, or for a program that is one source file. */
    public static List<String> command(String main, String... options) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
        return command;
    }
}
