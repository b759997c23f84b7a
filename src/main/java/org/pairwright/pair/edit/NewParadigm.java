package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A paradigm for a word that none of the dictionary's own fits. Names follow from content, so that words which inflect
 * alike share a paradigm. Joined words, such as enclitic pronouns, go in paradigms of their own, as linguists write them.
 *
 * @param definitions the lines of each paradigm by its name, each after those that it uses
 */
record NewParadigm(String name, Map<String, List<String>> definitions) {
    private static final String JOINT = ">+";

    static NewParadigm of(NewWord word) {
        Map<String, List<String>> definitions = new LinkedHashMap<>();
        List<String> entries = new ArrayList<>();
        Map<WordForm, List<String>> joined = new LinkedHashMap<>();
        Map<String, String> spellings = spellingsOfJoined(word.endings());
        for (WordForm form : word.endings()) {
            String rest = joinedPart(form);
            if (rest.isEmpty()) {
                entries.add(DixMarkup.pair(form.surface(), form.lexical()));
            } else {
                String spelling = spellings.getOrDefault(rest, "");
                joined.computeIfAbsent(
                                new WordForm(without(form.surface(), spelling), without(form.lexical(), rest)),
                                host -> new ArrayList<>())
                        .add(DixMarkup.pair(spelling, rest));
            }
        }
        joined.forEach((host, rests) -> entries.add(DixMarkup.pair(host.surface(), host.lexical())
                + (rests.size() == 1
                        ? rests.get(0)
                        : DixMarkup.stemAndParadigm("", define("joined", rests, definitions)))));

        String ending = word.lemma().substring(word.stem().length());
        return new NewParadigm(define(ending + "__" + word.category(), entries, definitions), definitions);
    }

    /** Whether nobody has changed a paradigm's entries since they gave it its name. */
    static boolean isAsNamed(String name, String entries) {
        return name.endsWith(suffix(entries.lines()
                .filter(line -> !line.isBlank())
                .map(line -> "\t" + line.strip())
                .toList()));
    }

    private static String suffix(List<String> lines) {
        return "_" + Integer.toHexString(lines.hashCode());
    }

    private static String define(String title, List<String> entries, Map<String, List<String>> definitions) {
        List<String> lines =
                entries.stream().map(entry -> "\t<e>" + entry + "</e>").sorted().toList();
        String name = (DixText.SECTION + "/" + title + suffix(lines)).replaceAll("[^\\p{L}\\p{N}/_]", "_");
        String start = "<pardef" + DixMarkup.attribute("n", name) + DixText.SHARED + ">";
        definitions.put(
                name,
                Stream.of(List.of(start), lines, List.of("</pardef>"))
                        .flatMap(List::stream)
                        .toList());
        return name;
    }

    /** What is joined on is spelt as all the forms with it end. */
    private static Map<String, String> spellingsOfJoined(List<WordForm> forms) {
        Map<String, String> spellings = new HashMap<>();
        forms.forEach(form -> spellings.merge(joinedPart(form), form.surface(), NewWord::commonEnding));
        return spellings;
    }

    private static String joinedPart(WordForm form) {
        int joint = form.lexical().indexOf(JOINT);
        return joint < 0 || form.surface().contains("\\") ? "" : form.lexical().substring(joint + 1);
    }

    private static String without(String text, String ending) {
        return text.substring(0, text.length() - ending.length());
    }
}
