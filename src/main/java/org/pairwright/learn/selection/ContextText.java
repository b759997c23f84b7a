package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.InputException;

/** Contexts as Review shows them and as the linguist types them; see {@link Context#readable}. */
final class ContextText {
    /** Stands for further contexts, where a candidate has too many to name. */
    static final String MORE = "more";

    /** Ends the contexts of a translation that the dictionary lacks. */
    static final String NEW_ENTRY = ", as a new entry";

    private static final Pattern GAP = Pattern.compile("\\(?(?:…|\\.\\.\\.)(\\d*)\\)?");
    private static final Pattern TAGS = Pattern.compile("(_?)<([^<>\\s]+)>");
    private static final Pattern SIDES =
            Pattern.compile("(?:([^_]*?) )?(?:\\(…(\\d)\\) )?_(<[^>]*>)?(?: \\(…(\\d)\\))?(?: ([^_]*))?");

    private ContextText() {}

    /** Gives, say, {@code “hand” up to 6 words before}. */
    static String inWords(String contexts) {
        return Stream.of(bare(contexts).split(" \\| ", 0))
                        .map(ContextText::oneInWords)
                        .collect(Collectors.joining(", or "))
                + (contexts.endsWith(NEW_ENTRY) ? NEW_ENTRY : "");
    }

    static String bare(String contexts) {
        return contexts.replace(NEW_ENTRY, "").strip();
    }

    /** A context that reads as one of the known ones is that one, since the text does not say all. */
    static Context parse(String text, List<Context> known) {
        String plain = text.strip().replaceAll("\\s+", " ");
        return known.stream()
                .filter(each -> each.readable().equals(plain))
                .findFirst()
                .orElseGet(() -> parse(plain));
    }

    private static Context parse(String text) {
        StringBuilder layout = new StringBuilder();
        List<Shape> shapes = new ArrayList<>();
        for (String word : text.isEmpty() ? List.of("_") : List.of(text.split(" ", 0))) {
            Matcher gap = GAP.matcher(word);
            Matcher tags = TAGS.matcher(word);
            if (word.equals("_")) {
                layout.append('_');
            } else if (gap.matches()) {
                layout.append(
                        gap.group(1).equals("" + Context.SHORT_GAP)
                                ? "-"
                                : gap.group(1).matches("|" + Context.LONG_GAP) ? "~" : "?");
            } else if (tags.matches()) {
                layout.append(tags.group(1).isEmpty() ? 'w' : '=');
                shapes.add(new Shape(null, tags.group(2)));
            } else {
                layout.append(word.matches(".*[<>_\\p{Cc}].*") ? '?' : 'w');
                shapes.add(new Shape(word.toLowerCase(Locale.ROOT), null));
            }
        }
        if (!layout.toString().matches("(w-?)*[_=](-?w)*|(w~?)*[_=](~?w)*")) {
            throw new InputException(
                    "\"" + text + "\" is not a context.",
                    "Write _ once for the word itself, among lemmas and tags such as <n.*>, as in \"nuclear _\". Between two of them put"
                            + " either (…2) or (…6) for up to so many words.");
        }
        return new Context(layout.toString(), shapes);
    }

    private static String oneInWords(String context) {
        Matcher sides = SIDES.matcher(context);
        if (!sides.matches()) {
            return context.isEmpty() ? "by default" : context.equals(MORE) ? "others" : context;
        }
        return Stream.of(
                        Optional.ofNullable(sides.group(3)).map(tags -> "as " + tags),
                        side(sides.group(1), sides.group(2), "before"),
                        side(sides.group(5), sides.group(4), "after"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" and "));
    }

    private static Optional<String> side(@Nullable String words, @Nullable String gap, String where) {
        return Optional.ofNullable(words)
                .map(some -> "“" + some + "” " + (gap == null ? "just " : "up to " + gap + " words ") + where);
    }
}
