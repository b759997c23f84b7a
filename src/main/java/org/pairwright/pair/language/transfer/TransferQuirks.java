package org.pairwright.pair.language.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.XmlElement;

/** Rules that Apertium runs to a result which the linguist hardly expects. */
final class TransferQuirks {
    private static final Set<String> LEMMA_PARTS = Set.of("lem", "lemh", "whole");
    private static final Pattern INNER_CAPITAL = Pattern.compile("\\p{Ll}.*\\p{Lu}");

    /** Nested paradigms can make more entries than could ever be listed. */
    private static final int MOST_ENTRIES = 200_000;

    private TransferQuirks() {}

    /** Nearly every rule may copy case, so a lemma of the text is warned of once, at the first. */
    static void checkCaseCopies(XmlElement root, FileUsage usage, XmlFindings findings) {
        List<XmlElement> ontoLemmas = new ArrayList<>();
        for (XmlElement copy : Elements.named(root, "get-case-from", "modify-case")) {
            for (XmlElement target : copy.children().stream().limit(1).toList()) {
                String literal = target.is("lit") ? target.attribute("v", "") : "";
                if (INNER_CAPITAL.matcher(literal).find()) {
                    findings.warn(
                            copy,
                            "Copying case onto \"" + literal + "\" loses its inner capitals.",
                            "Write it without <" + copy.name() + ">.");
                } else if (isLemma(target)) {
                    ontoLemmas.add(copy);
                }
            }
        }
        if (!ontoLemmas.isEmpty()) {
            lemmaAtRisk(usage)
                    .ifPresent(lemma -> findings.warn(
                            ontoLemmas.get(0),
                            "Copying case onto a lemma"
                                    + (ontoLemmas.size() == 1
                                            ? ""
                                            : ", as this file does in " + ontoLemmas.size() + " places,")
                                    + " loses inner capitals like those of \"" + lemma + "\".",
                            "If the generator needs them, copy case only when the word is not a name."));
        }
    }

    /** A word's formatting is written wherever its lemma is, or with every word if the rule matches only it. */
    static void checkDroppedWords(XmlElement root, XmlFindings findings) {
        for (XmlElement rule : Elements.named(root, "rule")) {
            Set<String> carried = Elements.named(rule, "clip", "with-param").stream()
                    .filter(use -> use.is("with-param") || isLemma(use))
                    .map(use -> use.attribute("pos", "").strip())
                    .collect(Collectors.toSet());
            List<XmlElement> items = Elements.named(rule, "pattern-item");
            Set<String> positions = IntStream.rangeClosed(1, items.size())
                    .mapToObj(Integer::toString)
                    .collect(Collectors.toSet());
            if (items.size() == 1
                    || Elements.named(rule, "out").isEmpty()
                    || !Elements.named(rule, "reject-current-rule").isEmpty()
                    || !positions.containsAll(carried)) {
                continue;
            }
            List<String> dropped = IntStream.rangeClosed(1, items.size())
                    .filter(position -> !carried.contains(Integer.toString(position)))
                    .mapToObj(position ->
                            "word " + position + " (" + items.get(position - 1).attribute("n", "") + ")")
                    .toList();
            if (!dropped.isEmpty()) {
                findings.warn(
                        rule,
                        "Formatting such as bold is lost from " + String.join(" and ", dropped)
                                + ", whose lemma this rule never writes.",
                        "If it matters, clip that lemma into an output word.");
            }
        }
    }

    /** Where the translations are known, only one of them will do. */
    private static Optional<String> lemmaAtRisk(FileUsage usage) {
        if (usage.bilingual().isEmpty()) {
            return Optional.of("New York");
        }
        for (Lexicon dictionary : usage.bilingual()) {
            Optional<String> found = dictionary
                    .entries()
                    .limit(MOST_ENTRIES)
                    .map(entry -> Reading.parse(entry.output()).lemma())
                    .filter(lemma -> INNER_CAPITAL.matcher(lemma).find())
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static boolean isLemma(XmlElement value) {
        return value.is("clip") && LEMMA_PARTS.contains(value.attribute("part", ""));
    }
}
