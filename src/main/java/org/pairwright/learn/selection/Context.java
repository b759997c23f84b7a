package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;

/**
 * What a rule asks of the words around an ambiguous one.
 *
 * @param layout a sign for each place: {@code _} the word itself, {@code =} the same with certain tags, {@code w} a
 *     word of some shape, {@code -} up to {@link #SHORT_GAP} words, and {@code ~} up to {@link #LONG_GAP}
 * @param shapes one for each {@code w} and {@code =}
 */
record Context(String layout, List<Shape> shapes) {
    static final Context ANYWHERE = new Context("_", List.of());
    static final int SHORT_GAP = 2;
    static final int LONG_GAP = 6;

    private static final String EITHER_SIDE = "w~_~w";

    /** A word within a long gap, before or after. It is weighed as one context and written as two. */
    static Context onEitherSide(Shape word) {
        return new Context(EITHER_SIDE, List.of(word));
    }

    List<Context> sides() {
        return layout.equals(EITHER_SIDE)
                ? List.of(new Context("w~_", shapes), new Context("_~w", shapes))
                : List.of(this);
    }

    /** Whether the other matches wherever this does. */
    boolean implies(Context other) {
        return other.isAnywhere()
                || (shapes.equals(other.shapes)
                        && gap() <= other.gap()
                        && layout.replaceAll("[-~]", "").equals(other.layout.replaceAll("[-~]", "")));
    }

    /** The same around another word. */
    Context of(Headword word) {
        int own = layout.replaceAll("[^w=]", "").indexOf('=');
        return new Context(
                layout,
                IntStream.range(0, shapes.size())
                        .mapToObj(i ->
                                i == own ? new Shape(word.lemma(), shapes.get(i).tags()) : shapes.get(i))
                        .toList());
    }

    private int gap() {
        return layout.contains("~") ? LONG_GAP : layout.contains("-") ? SHORT_GAP : 0;
    }

    boolean isAnywhere() {
        return layout.equals(ANYWHERE.layout);
    }

    List<SelectionRule.Word> selecting(Headword headword, String translation) {
        List<SelectionRule.Word> words = new ArrayList<>();
        Iterator<Shape> next = shapes.iterator();
        Shape selected = new Shape(translation, null);
        for (int i = 0; i < layout.length(); i++) {
            words.add(
                    switch (layout.charAt(i)) {
                        case '_' -> SelectionRule.Word.selecting(headword.shape(), selected);
                        case '=' -> SelectionRule.Word.selecting(next.next(), selected);
                        case 'w' -> SelectionRule.Word.context(next.next());
                        default -> SelectionRule.Word.gap(gap());
                    });
        }
        return words;
    }

    /** Gives, say, {@code nuclear _}, {@code _ <det.*>} or {@code _ (…6) plant}. */
    String readable() {
        Iterator<Shape> next = shapes.iterator();
        return layout.chars()
                .mapToObj(sign -> switch (sign) {
                    case '_' -> "_";
                    case '=' -> "_<" + next.next().tags() + ">";
                    case 'w' -> readable(next.next());
                    default -> "(…" + gap() + ")";
                })
                .collect(Collectors.joining(" "));
    }

    private static String readable(Shape shape) {
        return shape.lemma() != null ? shape.lemma() : "<" + shape.tags() + ">";
    }
}
