package org.pairwright.engine.outside;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
public final class GrammarSource {
    static final String KINDS = "SELECT|REMOVE|IFF|MAP|UNMAP|ADD|REPLACE|APPEND|SUBSTITUTE|COPY|DELIMIT|RESTORE|JUMP"
            + "|(?:UN)?PROTECT|(?:ADD|REM|SPLIT|COPY)COHORT|MERGECOHORTS|SET(?:PARENT|CHILD)|(?:SET|REM)VARIABLE"
            + "|(?:ADD|SET|REM)RELATIONS?|MOVE|SWITCH|EXTERNAL|WITH";
    private static final Pattern RULE =
            Pattern.compile("(?:^|;|>\"[a-z]*+)\\s*+(" + KINDS + ")(?::(\\S++))?(?![^\\s(])", Pattern.CASE_INSENSITIVE);
    private static final Pattern INCLUDE =
            Pattern.compile("^\\s*+INCLUDE\\s++(?:STATIC\\s++)?([^\\s;]++)", Pattern.CASE_INSENSITIVE);

    private record Key(String kind, int line, String name) {}

    private final Map<Key, RuleRef> rules = new HashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();

    private GrammarSource() {}

    public static GrammarSource read(List<Path> sources) {
        GrammarSource grammar = new GrammarSource();
        sources.forEach(source -> grammar.add(source.getFileSystem().getPath(""), source.toString()));
        return grammar;
    }

    /** The sources, each followed by those that it includes. They need not exist. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** A rule that no source shows is numbered by its line. */
    RuleRef rule(String kind, int line, String name) {
        RuleRef found = rules.get(new Key(kind, line, name));
        return found != null ? found : new RuleRef(line, kind + ":" + line + (name.isEmpty() ? "" : ":" + name), null);
    }

    private void add(Path folder, String name) {
        try {
            Path file = folder.resolve(name).normalize();
            if (files.add(file) && Files.isRegularFile(file)) {
                addRules(file, TextFile.read(file).text().lines().toList());
            }
        } catch (InputException | InvalidPathException e) {
            // The rules of a file that cannot be read are shown as those of a compiled grammar are.
        }
    }

    private void addRules(Path file, List<String> lines) {
        List<String> included = new ArrayList<>();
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
            INCLUDE.matcher(text).results().forEach(include -> included.add(include.group(1)));
        }
        included.forEach(name -> add(file.resolveSibling(""), name));
    }
}
