package org.pairwright.engine.recursive.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Escapes;

/** Replaces a tag such as {@code <2>} by that tag of the chunk above, or by nothing. */
final class ChunkTagLinks {
    private ChunkTagLinks() {}

    static void resolve(ParseNode node, @Nullable ParseNode parent, TextPool texts) {
        PooledText ending = node.ending;
        if (node.lemma.isPlain && (ending.isEmpty ? node.lemma.value.length() != 1 : isSettled(ending))) {
            return;
        }
        node.setTarget(texts.form(resolve(node.target(), parent == null ? List.of() : tags(parent.target()))));
    }

    private static boolean isSettled(PooledText ending) {
        if (!ending.isSettled) {
            ending.isSettled = resolve(ending.value, List.of()).equals(ending.value);
        }
        return ending.isSettled;
    }

    /** Like the native program, this loses a single last character, and repeats what follows a tag inside a tag. */
    private static String resolve(String form, List<String> tags) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int open = Escapes.indexOf(form, '<', 0); open >= 0; open = Escapes.indexOf(form, '<', open + 1)) {
            result.append(form, copied, open < copied ? form.length() : open);
            int close = form.indexOf('>', open);
            copied = close < 0 ? open : close + 1;
            if (close == open + 1 || result.length() > TextPool.LONGEST) {
                throw new RuleFailure("has an empty tag, or tags inside tags", "Escape each < that is no tag as \\<.");
            } else if (close > 0) {
                long number = number(form, open + 1, close);
                result.append(
                        number < 0
                                ? form.substring(open, copied)
                                : number > 0 && number <= tags.size() ? tags.get((int) number - 1) : "");
            }
        }
        return result.append(form, copied, copied + 1 == form.length() ? copied : form.length())
                .toString();
    }

    private static long number(String form, int from, int to) {
        long number = 0;
        for (int i = from; i < to && number >= 0; i++) {
            char c = form.charAt(i);
            number = c >= '0' && c <= '9' ? Math.min(10 * number + c - '0', Integer.MAX_VALUE) : -1;
        }
        return number;
    }

    /** With their angle brackets. */
    static List<String> tags(String form) {
        List<String> tags = new ArrayList<>();
        int open = Escapes.indexOf(form, '<', 0);
        while (open >= 0 && form.indexOf('>', open) >= 0) {
            int end = form.indexOf('>', open) + 1;
            tags.add(form.substring(open, end));
            open = Escapes.indexOf(form, '<', end);
        }
        return tags;
    }
}
