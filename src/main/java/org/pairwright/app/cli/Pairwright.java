package org.pairwright.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.WindowLauncher;
import org.pairwright.source.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The root command. Exit status is 0 on success, 1 for bad input or findings, and 2 for bad usage. */
@Command(
        name = "pairwright",
        description = "A workbench for Apertium language pairs. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Pairwright.VersionProvider.class)
public final class Pairwright implements Callable<Integer> {
    /** Reading a command's annotations is slow, so only the one that is named gets read. */
    private static final List<Map.Entry<String, Class<?>>> COMMANDS = List.of(
            Map.entry("translate", TranslateCommand.class),
            Map.entry("trace", TraceCommand.class),
            Map.entry("explain", ExplainCommand.class),
            Map.entry("add", AddCommand.class),
            Map.entry("lexicon", LexiconCommand.class),
            Map.entry("stage", StageCommand.class),
            Map.entry("compile", CompileCommand.class),
            Map.entry("init", InitCommand.class),
            Map.entry("effect", EffectCommand.class),
            Map.entry("test", TestCommand.class),
            Map.entry("coverage", CoverageCommand.class),
            Map.entry("testvoc", TestvocCommand.class),
            Map.entry("check", CheckCommand.class),
            Map.entry("allow", AllowCommand.class),
            Map.entry("source", SourceCommand.class),
            Map.entry("release", ReleaseCommand.class),
            Map.entry("entries", EntriesCommand.class),
            Map.entry("selection", SelectionCommand.class),
            Map.entry("hybrid", HybridCommand.class),
            Map.entry("align", AlignCommand.class),
            Map.entry("score", ScoreCommand.class));

    @Mixin
    private PairOptions pair = new PairOptions();

    @Parameters(arity = "0..1", paramLabel = "MODE", description = "The mode to open in the window.")
    private @Nullable String mode;

    private Pairwright() {}

    /** Holds the command that the arguments name, or else all of them. */
    public static CommandLine commandLine(Console console, String... arguments) {
        CommandLine line = new CommandLine(new Pairwright(), new Commands(console));
        List<Map.Entry<String, Class<?>>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0 && command.getKey().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named)
                .forEach(command -> line.addSubcommand(command.getKey(), command.getValue()));
        // What follows a stage's program is the program's, even when it looks like one of our options.
        Optional.ofNullable(line.getSubcommands().get("stage")).ifPresent(stage -> stage.setStopAtPositional(true));
        return line;
    }

    public static int run(Console console, String... typed) {
        String[] arguments = typed.length > 0 && typed[0].equals("help")
                ? Stream.concat(Stream.of(typed).skip(1), Stream.of("--help")).toArray(String[]::new)
                : typed;
        int status = commandLine(console, arguments)
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Usage::report)
                .setExecutionStrategy(parsed -> execute(parsed, console))
                .setExecutionExceptionHandler(Pairwright::report)
                .execute(arguments);
        return console.finish() ? status : Math.max(1, status);
    }

    @Override
    public Integer call() {
        WindowLauncher.open(pair.folder().orElse(null), mode);
        return 0;
    }

    private static int execute(ParseResult parsed, Console console) {
        CommandLine root = parsed.commandSpec().commandLine();
        String first = parsed.originalArgs().stream().findFirst().orElse("-");
        // A mode's name has a hyphen, and without this a misspelt command would be looked for among the modes.
        if (parsed.hasMatchedPositional(0)
                && !first.contains("-")
                && Usage.commandMeantBy(first, root).isPresent()) {
            return Usage.report(Usage.noCommand(first, root), root);
        }
        // A command would take no notice of a folder or mode given before its name, and run on the wrong pair.
        if (parsed.hasSubcommand() && (parsed.hasMatchedOption("-d") || parsed.hasMatchedPositional(0))) {
            return Usage.report("Put the command first, and -d DIR and MODE after it.", root);
        }
        try {
            List<CommandLine> commands = parsed.asCommandLineList();
            new FileArguments(commands.get(commands.size() - 1).getCommandSpec(), console).checkOutputs();
            return new CommandLine.RunLast().execute(parsed);
        } catch (InputException | Usage.Mistake | OutOfMemoryError | StackOverflowError e) {
            return report(e, root, parsed);
        }
    }

    private static int report(Throwable failure, CommandLine line, ParseResult parsed) {
        line.getOut().flush();
        if (failure instanceof Usage.Mistake) {
            return Usage.report(String.valueOf(failure.getMessage()), line);
        }
        if (failure instanceof InputException) {
            line.getErr().println(failure.getMessage());
        } else if (failure instanceof UncheckedIOException || failure instanceof IOException) {
            Console.tellOfFailure(Objects.requireNonNullElse(failure.getCause(), failure), line.getErr());
        } else if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(OutOfMemoryError.class::isInstance)) {
            line.getErr()
                    .println(
                            "error: This needs more than the "
                                    + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MB of memory that Pairwright may use. Give it more, as with PAIRWRIGHT_JAVA_OPTIONS=-Xmx8g.");
        } else {
            line.getErr().println("error: Pairwright failed (" + failure + "). Please report it with this command.");
        }
        return 1;
    }

    /** Hands the console to each command. */
    private record Commands(Console console) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            for (var constructor : type.getDeclaredConstructors()) {
                if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Console.class})) {
                    return type.cast(constructor.newInstance(console));
                }
            }
            K made = CommandLine.defaultFactory().create(type);
            if (made instanceof Subcommand command) {
                command.console = console;
            }
            return made;
        }
    }

    static final class VersionProvider implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Pairwright.class.getPackage().getImplementationVersion();
            return new String[] {"Pairwright " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
