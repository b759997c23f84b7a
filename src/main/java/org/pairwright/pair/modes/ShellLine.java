package org.pairwright.pair.modes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of the shell's language that modes and Makefiles ordinarily use: quoted words, pipes, redirections and
 * sequences. It is read and never run. {@code $1} and {@code $2} stay as written.
 */
public final class ShellLine {
    private static final Pattern PIECE =
            Pattern.compile("(?<gap>\\s++|\\\\\n|2>&1|2> *+/dev/null)|(?<operator>&&|\\|(?!\\|)|[;<]|>(?![>&]))"
                    + "|'(?<single>[^']*+)'|\"(?<double>(?:[^\"\\\\$`]++|\\\\.|\\$[12])*+)\""
                    + "|\\\\(?<escaped>.)|(?<bare>\\$[12]|[^\\s'\"\\\\|&;<>()$`*?]++)");

    private static final Pattern BRACES = Pattern.compile("[^{]*+\\{[^,}]*+,[^}]*+}");

    /** A program's words, and the files that stand for its standard input and output. */
    public record Command(
            List<String> words,
            @Nullable String input,
            @Nullable String output) {
        public Command {
            words = List.copyOf(words);
        }
    }

    private final List<List<Command>> pipelines = new ArrayList<>();
    private final List<Command> pipeline = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final Map<String, String> redirections = new HashMap<>();
    private @Nullable String redirection;
    private @Nullable StringBuilder word;

    private ShellLine() {}

    /** The line's pipelines in order, or nothing if it needs a real shell. */
    public static Optional<List<List<Command>>> parse(String line) {
        ShellLine parsed = new ShellLine();
        Matcher piece = PIECE.matcher(line);
        for (int at = 0; at < line.length() && !(parsed.word == null && line.charAt(at) == '#'); at = piece.end()) {
            if (!piece.region(at, line.length()).lookingAt() || parsed.isExpanded(piece)) {
                return Optional.empty();
            }
            parsed.accept(piece);
        }
        parsed.endWord();
        parsed.operator(";");
        return Optional.of(parsed.pipelines);
    }

    /** Quotes a word, unless it is safe as it is. */
    public static String quote(String word) {
        return word.matches("[\\w.,/=+:@%-]+|\\$[12]") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Whether a shell would make something else of the piece: a home folder, a choice in braces, or an option in a word. */
    private boolean isExpanded(Matcher piece) {
        String bare = Objects.requireNonNullElse(piece.group("bare"), "");
        String quoted = Objects.requireNonNullElse(piece.group("double"), "");
        return (word == null ? bare.startsWith("~") : bare.startsWith("$"))
                || BRACES.matcher(bare).lookingAt()
                || (quoted.length() > 2 && quoted.replaceAll("\\\\.", "").contains("$"));
    }

    private void accept(Matcher piece) {
        if (piece.group("gap") != null) {
            endWord();
        } else if (piece.group("operator") != null) {
            endWord();
            operator(piece.group());
        } else {
            word = word == null ? new StringBuilder() : word;
            String doubleQuoted = piece.group("double");
            word.append(
                    doubleQuoted != null
                            ? doubleQuoted.replaceAll("\\\\([\"\\\\$`])", "$1")
                            : Stream.of("single", "escaped", "bare")
                                    .map(piece::group)
                                    .filter(Objects::nonNull)
                                    .collect(Collectors.joining()));
        }
    }

    private void endWord() {
        if (word == null) {
            return;
        }
        if (redirection == null) {
            words.add(word.toString());
        } else {
            redirections.put(redirection, word.toString());
        }
        word = null;
        redirection = null;
    }

    private void operator(String operator) {
        if (operator.equals("<") || operator.equals(">")) {
            redirection = operator;
            return;
        }
        if (!words.isEmpty()) {
            pipeline.add(new Command(words, redirections.get("<"), redirections.get(">")));
        }
        words.clear();
        redirections.clear();
        if (!operator.equals("|") && !pipeline.isEmpty()) {
            pipelines.add(List.copyOf(pipeline));
            pipeline.clear();
        }
    }
}
