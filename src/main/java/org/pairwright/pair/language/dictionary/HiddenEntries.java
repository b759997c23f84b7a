package org.pairwright.pair.language.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.XmlElement;

/**
 * Finds bilingual entries that hide a translation. Look-up keeps only the entries that match the most tags, so {@code
 * banco<n><m>} takes every masculine {@code banco} from {@code banco<n>}. That is as meant if both give one lemma.
 */
final class HiddenEntries {
    /** An entry's paradigms are followed this far. */
    private static final int MOST_FORMS = 64;

    private static final int LONGEST_FORM = 1000;
    private static final String[] VARIANTS = {"alt", "v", "vl", "vr"};

    private record Form(XmlElement entry, String translation) {
        String lemma() {
            return translation.replaceAll("<[^>]*>", "");
        }
    }

    /** The forms with more tags that share a variant with one that has fewer. */
    private record Rivals(Set<XmlElement> entries, Set<String> lemmas) {
        static Rivals of(Form general, List<Form> specific) {
            Rivals rivals = new Rivals(new LinkedHashSet<>(), new HashSet<>());
            for (Form form : specific) {
                if (Elements.meet(form.entry(), general.entry(), VARIANTS)) {
                    rivals.entries.add(form.entry());
                    rivals.lemmas.add(form.lemma());
                }
            }
            return rivals;
        }

        XmlElement first() {
            return entries.iterator().next();
        }
    }

    private final DixDirection direction;
    private final Map<String, List<EntryText>> paradigms = new HashMap<>();
    private final Map<String, List<Form>> bySource = new LinkedHashMap<>();

    private HiddenEntries(DixDirection direction) {
        this.direction = direction;
    }

    static void check(XmlElement dictionary, DixDirection direction, XmlFindings findings) {
        if (isBilingual(dictionary)) {
            HiddenEntries entries = new HiddenEntries(direction);
            entries.read(dictionary);
            entries.report(findings);
        }
    }

    static String describe(DixDirection direction) {
        return direction == DixDirection.RIGHT_TO_LEFT ? "right to left" : "left to right";
    }

    /** Only there do both sides have tags, and only there does a word end its entry. */
    private static boolean isBilingual(XmlElement dictionary) {
        return Elements.named(dictionary, "l", "i").stream()
                        .anyMatch(side -> !side.children("s").isEmpty())
                && Elements.named(dictionary, "t", "w", "d").isEmpty();
    }

    private void read(XmlElement dictionary) {
        for (XmlElement group : Elements.named(dictionary, "pardef", "section")) {
            List<XmlElement> entries =
                    group.children("e").stream().filter(direction::takes).toList();
            if (group.is("pardef")) {
                paradigms.put(
                        group.attribute("n", ""),
                        entries.stream()
                                .flatMap(entry -> forms(entry).stream())
                                .limit(MOST_FORMS)
                                .toList());
            } else {
                entries.forEach(this::index);
            }
        }
    }

    private void index(XmlElement entry) {
        for (EntryText form : forms(entry)) {
            if (form.left().endsWith(">")
                    && form.right().contains("<")
                    && form.left().indexOf('\0') < 0) {
                bySource.computeIfAbsent(form.left(), key -> new ArrayList<>()).add(new Form(entry, form.right()));
            }
        }
    }

    private List<EntryText> forms(XmlElement entry) {
        List<EntryText> forms = List.of(EntryText.NOTHING);
        for (XmlElement part : entry.children()) {
            List<EntryText> endings = part.is("par")
                    ? paradigms.getOrDefault(part.attribute("n", ""), List.of())
                    : List.of(EntryText.of(part).reading(direction));
            forms = forms.stream()
                    .flatMap(form -> endings.stream().map(form::then))
                    .filter(form -> form.left().length() + form.right().length() < LONGEST_FORM)
                    .limit(MOST_FORMS)
                    .toList();
        }
        return forms;
    }

    private void report(XmlFindings findings) {
        Set<List<XmlElement>> reported = new HashSet<>();
        bySource.forEach((source, specific) -> {
            String shorter = nearestShorter(source);
            Map<List<String>, Rivals> byVariant = new HashMap<>();
            for (Form general : bySource.getOrDefault(shorter, List.of())) {
                Rivals rivals = byVariant.computeIfAbsent(
                        Stream.of(VARIANTS)
                                .map(name -> general.entry().attribute(name, ""))
                                .toList(),
                        variant -> Rivals.of(general, specific));
                if (!rivals.entries().isEmpty()
                        && !rivals.lemmas().contains(general.lemma())
                        && !rivals.entries().contains(general.entry())
                        && reported.add(List.of(rivals.first(), general.entry()))) {
                    findings.warn(
                            rivals.first(),
                            "From " + describe(direction) + " this entry hides \"" + general.lemma() + "\" (line "
                                    + general.entry().at().line() + ") for " + source + ", as it has more tags than "
                                    + shorter + ".",
                            "If both translations should be offered, give both entries the same tags.");
                }
            }
        });
    }

    /** Empty if no entry matches the word with fewer tags. */
    private String nearestShorter(String source) {
        for (int end = source.lastIndexOf("><"); end > 0; end = source.lastIndexOf("><", end - 1)) {
            if (bySource.containsKey(source.substring(0, end + 1))) {
                return source.substring(0, end + 1);
            }
        }
        return "";
    }
}
