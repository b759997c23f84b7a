package org.pairwright.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells a user who has misspelt a command, or given it the wrong arguments, what it takes. */
final class Usage {
    /** Arguments that each parse, but do not go together. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mistake(String remedy) {
            super(remedy);
        }
    }

    private Usage() {}

    static void require(boolean met, String remedy) {
        if (!met) {
            throw new Mistake(remedy);
        }
    }

    /** For a converter: the choice whose label was typed. */
    static <T> T oneOf(T[] choices, Function<T, String> label, String typed) {
        String labels = Stream.of(choices).map(label).collect(Collectors.joining(", "));
        return Stream.of(choices)
                .filter(choice -> label.apply(choice).equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("choose one of " + labels));
    }

    /** Gives the exit status. A command's whole help would push the mistake off the screen. */
    static int report(String mistake, CommandLine command) {
        PrintWriter err = command.getErr();
        CommandLine.Help help = command.getHelp();
        err.println("error: " + mistake);
        err.print(help.synopsisHeading() + help.synopsis(help.synopsisHeadingLength()));
        err.print(help.commandListHeading() + help.commandList());
        err.println("There is more in: " + command.getCommandSpec().qualifiedName() + " --help");
        return CommandLine.ExitCode.USAGE;
    }

    static int report(ParameterException refusal, String[] arguments) {
        return report(
                refusal instanceof UnmatchedArgumentException unmatched ? unmatched(unmatched) : refused(refusal),
                refusal.getCommandLine());
    }

    /** Such as {@code entries learn} for {@code learn}, or {@code translate} for {@code transalte}. */
    static Optional<String> commandMeantBy(String word, CommandLine parent) {
        List<String> inGroups = parent.getSubcommands().values().stream()
                .filter(group -> group.getSubcommands().containsKey(word))
                .map(group -> group.getCommandName() + " " + word)
                .toList();
        return inGroups.isEmpty()
                ? Suggestions.closest(word, parent.getSubcommands().keySet())
                : Optional.of(String.join("\" or \"", inGroups));
    }

    static String noCommand(String word, CommandLine parent) {
        return "There is no command \"" + word + "\". "
                + commandMeantBy(word, parent).map(Suggestions::didYouMean).orElse("Choose one of those below.");
    }

    /** The library would list a choice's values as Java spells them. */
    private static String refused(ParameterException refusal) {
        ArgSpec argument = refusal.getArgSpec();
        if (argument == null
                || refusal.getValue() == null
                || argument.converters().length > 0
                || !argument.auxiliaryTypes()[0].isEnum()) {
            return String.valueOf(refusal.getMessage());
        }
        String choices = Stream.of(argument.auxiliaryTypes()[0].getEnumConstants())
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return (argument instanceof OptionSpec option ? option.longestName() + " takes" : "Expected") + " one of "
                + choices + ", not \"" + refusal.getValue() + "\".";
    }

    private static String unmatched(UnmatchedArgumentException refusal) {
        CommandLine command = refusal.getCommandLine();
        if (refusal.getUnmatched().isEmpty()) {
            return String.valueOf(refusal.getMessage());
        }
        String word = refusal.getUnmatched().get(0);
        if (refusal.isUnknownOption()) {
            String name = word.replaceFirst("(?s)=.*", "");
            Set<String> options = command.getCommandSpec().optionsMap().keySet();
            // Any two one-letter options are close.
            return ("There is no option \"" + name + "\". "
                            + Suggestions.didYouMean(name, name.length() > 3 ? options : Set.of(), ""))
                    .strip();
        }
        if (command.getSubcommands().isEmpty()) {
            return "\"" + word + "\" is one argument too many.";
        }
        // The root takes a first word that is no command for the mode to open.
        return noCommand(command.getParseResult().matchedPositionalValue(0, word), command);
    }
}
