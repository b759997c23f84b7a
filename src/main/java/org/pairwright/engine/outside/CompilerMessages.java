package org.pairwright.engine.outside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Severity;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Reads the messages of cg-comp, lsx-comp, rtx-comp and hfst-lexc as problems at the lines of their source. */
final class CompilerMessages {
    private static final String LINE = "(?<line>\\d{1,9})";
    /** The ways in which the compilers name a place, the most exact first. */
    private static final List<Pattern> LOCATED = Stream.of(
                    "(?<file>.+?): (?:Error|Warning): (?<text>.*? on line " + LINE + ".*)",
                    "(?:Syntax error|Error|Warning)[^:]*? line " + LINE + " of (?<file>.+?): (?<text>.*)",
                    "(?:\\S*\\.\\.\\.)?(?<file>[^:]+(?::\\\\[^:]+)?):" + LINE + "[-.\\d]*: (?<text>.*)",
                    "(?:Error|Warning) \\(" + LINE + "\\): (?<file>)(?<text>.*)",
                    "(?:Error|Warning)\\b:? (?<file>)(?<text>.*?\\bline " + LINE + ".*)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern WARNING = Pattern.compile("(?:^|: |\\.\\.\\.)Warning\\b");
    private static final Pattern BARE_WARNING = Pattern.compile("(?:^|\\.\\.\\.)Warning: (.*)");
    private static final Pattern XML_NAME =
            Pattern.compile("^Error \\(\\d+\\): (?:Invalid node|Undefined \\w+) '<?([^'>]+)");
    private static final int LINES_READ_AHEAD = 30;
    private static final int LINES_QUOTED = 4;

    private CompilerMessages() {}

    static List<Diagnostic> of(OutsideCommand.Result result, List<Path> sources) {
        Path source = sources.get(0);
        List<Path> files = sources.stream().filter(Files::isRegularFile).toList();
        List<Diagnostic> found = new ArrayList<>();
        for (String line : result.lines()) {
            Severity severity = result.succeeded() || WARNING.matcher(line).find() ? Severity.WARNING : Severity.ERROR;
            LOCATED.stream()
                    .map(pattern -> pattern.matcher(line))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(message -> new Diagnostic(
                            severity, place(message, source, files), sentence(message.group("text")), ""))
                    .or(() -> bareWarning(line, source))
                    .ifPresent(found::add);
        }
        if (!result.succeeded() && found.stream().noneMatch(Diagnostic::isError)) {
            found.add(unplacedFailure(result, source));
        }
        return found.stream().distinct().toList();
    }

    /** The compilers name an included file without its folder, and may have been given a copy of the source. */
    private static SourceLocation place(Matcher message, Path source, List<Path> files) {
        String name = message.group("file").replaceFirst(".*[/\\\\]", "");
        Path file = files.stream()
                .filter(it -> String.valueOf(it.getFileName()).equals(name))
                .findFirst()
                .orElse(source);
        int line = Integer.parseInt(message.group("line"));
        Matcher quoted = XML_NAME.matcher(message.group());
        return new SourceLocation(
                file, quoted.find() && files.contains(file) ? lineWith(quoted.group(1), file, line) : line, 1);
    }

    /** The line that lsx-comp names is where its XML reader has got to, which is a little past the mistake. */
    private static int lineWith(String name, Path file, int reported) {
        List<String> lines = TextFile.read(file).text().lines().limit(reported).toList();
        Pattern use = Pattern.compile("[<\"']" + Pattern.quote(name) + "[\\s/>\"']");
        return IntStream.range(Math.max(0, reported - LINES_READ_AHEAD), lines.size())
                .filter(index -> use.matcher(lines.get(index)).find())
                .map(index -> index + 1)
                .findFirst()
                .orElse(reported);
    }

    private static Optional<Diagnostic> bareWarning(String line, Path source) {
        return BARE_WARNING
                .matcher(line)
                .results()
                .findFirst()
                .map(warning -> Diagnostic.warning(SourceLocation.of(source), sentence(warning.group(1)), ""));
    }

    private static Diagnostic unplacedFailure(OutsideCommand.Result result, Path source) {
        List<String> lines =
                result.lines().stream().filter(line -> !line.isBlank()).toList();
        String said = String.join(" ", lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()));
        return Diagnostic.error(
                SourceLocation.of(source),
                "The compiler failed with exit status " + result.status() + ".",
                said.isEmpty() ? "" : "It said: " + sentence(said));
    }

    private static String sentence(String message) {
        String text = message.replaceFirst(" on line \\d+", "")
                .replaceAll("␊[^`]*", "")
                .strip()
                .replaceFirst("[.!]$", "");
        return text.isEmpty()
                ? "The compiler gave no reason."
                : LetterCase.upper(text.substring(0, 1)) + text.substring(1) + ".";
    }
}
