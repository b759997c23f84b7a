package org.pairwright.learn.lexicon;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.pair.edit.WordForm;

/**
 * One line of a word's table of forms.
 *
 * @param tags as in {@code n.f.pl}
 * @param spelling several are parted by {@link #OR}
 * @param translation what the mode makes of it when it stands alone; empty for a target word
 */
public record FormRow(String tags, String spelling, String translation) {
    public static final String OR = " | ";

    /** Tags that a grammar lists in this order. All others follow by the alphabet. */
    private static final List<String> ORDER = List.of(
            "inf", "pres", "pri", "past", "ifi", "pii", "fti", "cni", "prs", "pis", "fts", "imp", "ger", "pprs", "pp",
            "m", "f", "nt", "sg", "du", "pl", "p1", "p2", "p3", "nom", "acc", "gen", "dat");

    private static final Pattern PERSON_AND_NUMBER =
            Pattern.compile("(\\.p[123])((?:\\.(?:m|f|mf|nt))?\\.(?:sg|du|pl))");

    /** Forms with another word joined on are left out, unless there are no others. */
    static List<FormRow> of(List<WordForm> forms, Function<WordForm, String> translation) {
        List<WordForm> alone = forms.stream().filter(Lemmas::standsAlone).toList();
        return (alone.isEmpty() ? forms : alone)
                .stream()
                        .collect(Collectors.groupingBy(FormRow::tagsOf, TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(row -> new FormRow(
                                row.getKey(),
                                row.getValue().stream()
                                        .map(Lemmas::spelling)
                                        .distinct()
                                        .sorted()
                                        .collect(Collectors.joining(OR)),
                                translation.apply(row.getValue().get(0))))
                        .sorted(Comparator.comparing(FormRow::place))
                        .toList();
    }

    /** With those of any word that is joined on. */
    static String tagsOf(WordForm form) {
        return Reading.parse(form.lexical()).morphemes().stream()
                .map(part -> String.join(".", part.tags()))
                .collect(Collectors.joining("+"));
    }

    private String place() {
        return Stream.of(PERSON_AND_NUMBER.matcher(tags).replaceFirst("$2$1").split("\\.", -1))
                .map(tag -> ORDER.contains(tag) ? String.valueOf((char) ('!' + ORDER.indexOf(tag))) : "~" + tag)
                .collect(Collectors.joining(" "));
    }
}
