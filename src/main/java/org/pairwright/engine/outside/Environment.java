package org.pairwright.engine.outside;

import java.util.List;

/** Variables that are set for one program. In a command they are written as for {@code env}: {@code env A=b program}. */
public final class Environment {
    public static final String PROGRAM = "env";

    private Environment() {}

    public static boolean isSetting(String word) {
        return word.matches("(?s)[A-Za-z_]\\w*=.*");
    }

    /** None unless a program follows them. */
    public static List<String> settings(List<String> command) {
        List<String> settings = command.stream()
                .skip(1)
                .takeWhile(word -> command.get(0).equals(PROGRAM) && isSetting(word))
                .toList();
        // With another search path, only env itself finds the right program.
        return settings.size() + 1 < command.size() && settings.stream().noneMatch(word -> word.startsWith("PATH="))
                ? settings
                : List.of();
    }

    /** The command from its own program on. */
    public static List<String> without(List<String> command) {
        int count = settings(command).size();
        return count == 0 ? command : command.subList(count + 1, command.size());
    }
}
