package org.pairwright.engine.programs;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/**
 * Where the rules of a Constraint Grammar stand. The program names a rule's kind, line and name but not its file, so
 * the rule is taken to be in the first file, of the grammar and those that it includes, that has such a rule there.
 */
final class GrammarSource {
    static final String KINDS = "SELECT|REMOVE|IFF|MAP|UNMAP|ADD|REPLACE|APPEND|SUBSTITUTE|COPY|DELIMIT|RESTORE|JUMP"
            + "|(?:UN)?PROTECT|(?:ADD|REM|SPLIT|COPY)COHORT|MERGECOHORTS|SET(?:PARENT|CHILD)|(?:SET|REM)VARIABLE"
            + "|(?:ADD|SET|REM)RELATIONS?|MOVE|SWITCH|EXTERNAL|WITH";
    private static final Pattern RULE =
            Pattern.compile("(?:^|;|>\"[a-z]*+)\\s*+(" + KINDS + ")(?::(\\S++))?(?![^\\s(])", Pattern.CASE_INSENSITIVE);
    private static final Pattern INCLUDE = Pattern.compile("(?im)^\\h*+INCLUDE\\h++(?:STATIC\\h++)?([^\\s;]++)");

    private record Key(String kind, int line, String name) {}

    private final Map<Key, RuleRef> rules = new HashMap<>();

    /** The rules of a file that cannot be read are shown as those of a compiled grammar are. */
    GrammarSource(List<Path> sources) {
        filesOf(sources, GrammarSource::textOf)
                .forEach(file -> addRules(file, textOf(file).lines().toList()));
    }

    /** The sources, each followed by those that it includes. They need not exist. */
    static List<Path> filesOf(List<Path> sources, Function<Path, String> texts) {
        Set<Path> files = new LinkedHashSet<>();
        sources.forEach(source -> add(source.normalize(), texts, files));
        return List.copyOf(files);
    }

    /** A rule that no source shows is numbered by its line. */
    RuleRef rule(String kind, int line, String name) {
        RuleRef found = rules.get(new Key(kind, line, name));
        return found != null ? found : new RuleRef(line, kind + ":" + line + (name.isEmpty() ? "" : ":" + name), null);
    }

    private static void add(Path file, Function<Path, String> texts, Set<Path> files) {
        Matcher include = INCLUDE.matcher(files.add(file) ? texts.apply(file) : "");
        while (include.find()) {
            try {
                add(file.resolveSibling(include.group(1)).normalize(), texts, files);
            } catch (InvalidPathException e) {
                // The compiler says what is wrong with the name.
            }
        }
    }

    private static String textOf(Path file) {
        try {
            return Files.isRegularFile(file) ? TextFile.read(file).text() : "";
        } catch (InputException e) {
            return "";
        }
    }

    private void addRules(Path file, List<String> lines) {

        int number = 0;
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1);
            Matcher rule = RULE.matcher(text.stripLeading().startsWith("#") ? "" : text);
            while (rule.find()) {
                Key key = new Key(
                        rule.group(1).toUpperCase(Locale.ROOT), line, Objects.requireNonNullElse(rule.group(2), ""));
                rules.putIfAbsent(
                        key, new RuleRef(++number, text.strip(), new SourceLocation(file, line, rule.start(1) + 1)));
            }
        }
    }
}
