import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.app.cli.Console;
import org.pairwright.app.cli.Pairwright;
import org.pairwright.source.AtomicFiles;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the manual page and the shell completion from the commands themselves, for the installer. */
public final class Manuals {
    private Manuals() {}

    /** Takes the page's template, and the two files to write. */
    public static void main(String[] files) throws IOException {
        Console silent = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                Map.of());
        CommandLine root = Pairwright.commandLine(silent);
        StringBuilder commands = new StringBuilder();
        withSubcommands(root).forEach(command -> describe(command, commands));
        AtomicFiles.write(Path.of(files[1]), Files.readString(Path.of(files[0])).replace("@COMMANDS@\n", commands));
        AtomicFiles.write(Path.of(files[2]), AutoComplete.bash(root.getCommandName(), root));
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        // A command is listed again under each alias.
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().distinct().flatMap(Manuals::withSubcommands));
    }

    private static void describe(CommandLine command, StringBuilder page) {
        CommandSpec spec = command.getCommandSpec();
        // roff breaks the lines, at better places.
        spec.usageMessage().width(1000);
        String synopsis = new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .synopsis(0)
                .replace(" [-hV]", "");
        page.append(".SS " + roff(spec.qualifiedName()) + ".B " + roff(synopsis) + ".PP\n")
                .append(roff(spec.usageMessage().description()));
        spec.positionalParameters().forEach(parameter -> describe(parameter.paramLabel(), parameter, page));
        for (OptionSpec option : spec.options()) {
            if (!option.usageHelp() && !option.versionHelp()) {
                String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
                describe(String.join(", ", option.names()) + value, option, page);
            }
        }
    }

    private static void describe(String label, ArgSpec argument, StringBuilder page) {
        if (!argument.hidden()) {
            page.append(".TP\n.B " + roff(label) + roff(argument.description()));
        }
    }

    /** One line that roff takes as plain text. */
    private static String roff(String... texts) {
        String line = String.join(" ", texts)
                .replace("%n", " ")
                .replace("%%", "%")
                .strip()
                .replaceAll("\\s+", " ");
        return "\\&" + line.replace("\\", "\\e").replace("-", "\\-").replace("\"", "\\(dq") + "\n";
    }
}
