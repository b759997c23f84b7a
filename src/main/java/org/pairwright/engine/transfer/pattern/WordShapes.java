package org.pairwright.engine.transfer.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.whynot.WordPattern;

/**
 * The distinct category items of a rule file, numbered from 0. A shape is a row of symbols: the characters of a lemma,
 * then tags, with wildcards that stand for one or more of either. Shapes are added while loading and only read after.
 */
public final class WordShapes {
    static final int ANY_CHARACTERS = -1;
    static final int ANY_TAGS = -2;

    /** A prefix of some shapes. */
    static final class Prefix {
        private final @Nullable Prefix parent;
        private final int symbol;
        private Prefix[] longer = {};
        private int shape = -1;

        private Prefix(@Nullable Prefix parent, int symbol) {
            this.parent = parent;
            this.symbol = symbol;
        }

        boolean endsInWildcard(int wildcard) {
            return symbol == wildcard && (symbol == ANY_CHARACTERS || symbol == ANY_TAGS);
        }

        /** Two wildcards in a row are one, as in Apertium's compiler. */
        Prefix extended(int next) {
            if (endsInWildcard(next)) {
                return this;
            }
            for (Prefix known : longer) {
                if (known.symbol == next) {
                    return known;
                }
            }
            longer = Arrays.copyOf(longer, longer.length + 1);
            longer[longer.length - 1] = new Prefix(this, next);
            return longer[longer.length - 1];
        }
    }

    private final Prefix root = new Prefix(null, 0);
    private final List<Prefix> shapes = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();
    private final Map<String, Integer> symbolOfTag = new HashMap<>();

    /** Gives the number of the item with this lemma (any, when empty) and these tags, such as {@code n} and {@code *}. */
    public int add(String lemma, List<String> tagNames) {
        Prefix prefix = lemma.isEmpty() ? root.extended(ANY_CHARACTERS) : root;
        for (int i = 0; i < lemma.length(); i++) {
            char c = lemma.charAt(i);
            prefix = prefix.extended(c == '*' ? ANY_CHARACTERS : c);
            if (c == '\\' && i + 1 < lemma.length()) {
                prefix = prefix.extended(lemma.charAt(++i));
            }
        }
        for (String tag : tagNames) {
            prefix = prefix.extended(tag.equals("*") ? ANY_TAGS : tagSymbol("<" + tag + ">"));
        }
        return number(prefix);
    }

    /** Cuts {@code n.*} at its dots as Apertium 3.8 does, which skips whatever follows a star. */
    public static List<String> oldTags(String dotted) {
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < dotted.length()) {
            int dot = dotted.charAt(from) == '*' ? from + 1 : dotted.indexOf('.', from);
            int to = dot > from ? dot : dotted.length();
            names.add(dotted.substring(from, to));
            from = to + 1;
        }
        return names;
    }

    Prefix root() {
        return root;
    }

    int count() {
        return shapes.size();
    }

    int number(Prefix whole) {
        if (whole.shape < 0) {
            whole.shape = shapes.size();
            shapes.add(whole);
        }
        return whole.shape;
    }

    int tagSymbol(String tag) {
        Integer known = symbolOfTag.putIfAbsent(tag, ANY_TAGS - 1 - tags.size());
        if (known != null) {
            return known;
        }
        tags.add(tag);
        return ANY_TAGS - tags.size();
    }

    /** The shapes of a word, which is read in lower case up to the first of the stop characters outside a tag. */
    BitSet matching(String form, String stops) {
        List<Prefix> reached = List.of(root);
        int i = 0;
        while (i < form.length() && !reached.isEmpty() && stops.indexOf(form.charAt(i)) < 0) {
            char c = form.charAt(i++);
            if (c != '<') {
                char letter = c == '\\' && i < form.length() ? form.charAt(i++) : c;
                reached = step(reached, Unicode.lower(letter));
            } else if (form.indexOf('>', i) >= 0) {
                int from = i - 1;
                i = form.indexOf('>', i) + 1;
                reached = step(reached, symbolOfTag.getOrDefault(form.substring(from, i), ANY_TAGS));
            }
        }
        return complete(reached);
    }

    /** The shapes that match every word that this one matches; none if no word can match it. */
    BitSet covering(int shape) {
        List<Prefix> reached = List.of(root);
        for (int symbol : symbols(shape)) {
            reached = step(reached, symbol > 0 ? Unicode.lower(symbol) : symbol);
        }
        BitSet covering = complete(reached);
        return covering.get(shape) ? covering : new BitSet();
    }

    /** Gives, say, {@code *<n><*>}. */
    String describe(int shape) {
        StringBuilder text = new StringBuilder();
        for (int symbol : symbols(shape)) {
            switch (symbol) {
                case ANY_CHARACTERS -> text.append('*');
                case ANY_TAGS -> text.append("<*>");
                default -> text.append(symbol < 0 ? tags.get(ANY_TAGS - 1 - symbol) : Character.toString(symbol));
            }
        }
        return text.toString();
    }

    WordPattern wordPattern(int shape) {
        List<String> parts = List.of(describe(shape).split("><|<|>", 0));
        return new WordPattern(parts.get(0), parts.subList(1, parts.size()));
    }

    private Deque<Integer> symbols(int shape) {
        Deque<Integer> symbols = new ArrayDeque<>();
        for (Prefix prefix = shapes.get(shape); prefix.parent != null; prefix = prefix.parent) {
            symbols.addFirst(prefix.symbol);
        }
        return symbols;
    }

    private static List<Prefix> step(List<Prefix> reached, int symbol) {
        int wildcard = symbol >= ANY_CHARACTERS ? ANY_CHARACTERS : ANY_TAGS;
        List<Prefix> next = new ArrayList<>(4);
        for (Prefix prefix : reached) {
            if (prefix.symbol == wildcard && !next.contains(prefix)) {
                next.add(prefix);
            }
            for (Prefix longer : prefix.longer) {
                if ((longer.symbol == symbol || longer.symbol == wildcard) && !next.contains(longer)) {
                    next.add(longer);
                }
            }
        }
        return next;
    }

    private static BitSet complete(List<Prefix> reached) {
        BitSet complete = new BitSet();
        for (Prefix prefix : reached) {
            if (prefix.shape >= 0) {
                complete.set(prefix.shape);
            }
        }
        return complete;
    }
}
