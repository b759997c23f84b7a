package org.pairwright.pair.language.selection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.selection.MetaMacros;
import org.pairwright.engine.selection.SelectionCheck;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.StageInput;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.RuleVariants;
import org.pairwright.pair.language.xml.Spellings;
import org.pairwright.pair.language.xml.TagPatterns;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Checks selection rules, those of a metalrx too. */
final class SelectionChecks {
    private static final int MOST_ENTRIES = 1000;
    private static final int TRANSLATIONS_SHOWN = 6;

    private SelectionChecks() {}

    static void run(XmlElement root, FileUsage usage, XmlFindings findings) {
        Elements.named(root, "lrx", "rules").forEach(group -> checkRules(group, findings));
        Spellings.checkAttributes(root, findings);
        checkMatches(root, usage.input().sourceSide(), findings);
        Elements.named(root, "def-set")
                .forEach(set ->
                        usage.release().warningAbout(set.at(), "<def-set>").ifPresent(findings::add));
        for (XmlElement variant : new RuleVariants(root, usage.release()).named()) {
            SelectionCheck check = compile(variant);
            findings.addFromCompiler(check.diagnostics());
            if (!usage.bilingual().isEmpty()) {
                check.choices().forEach(choice -> checkChoice(choice, usage, findings));
            }
        }
    }

    /** Only tags are looked at, since contexts list many words that the dictionary is yet to get. Each slip is told once. */
    private static void checkMatches(XmlElement root, StageInput input, XmlFindings findings) {
        Set<String> seen = new HashSet<>();
        Elements.named(root, "match").stream()
                .filter(match -> !match.attribute("tags", "").contains("{") && seen.add(match.attribute("tags", "")))
                .forEach(match -> TagPatterns.slipIn(match.withAttribute("lemma", null), input)
                        .ifPresent(findings::add));
    }

    private static SelectionCheck compile(XmlElement root) {
        boolean meta = root.is("metalrx")
                || Elements.named(root, "macro", "def-macro").stream()
                        .anyMatch(macro -> macro.attribute("name") != null);
        try {
            return SelectionCheck.of(withoutDisabledRules(meta ? MetaMacros.expand(root) : root));
        } catch (InputException e) {
            return new SelectionCheck(e.diagnostics(), List.of());
        }
    }

    /** The metalrx script drops each {@code <prule>}. */
    private static XmlElement withoutDisabledRules(XmlElement parent) {
        return parent.withContent(parent.children().stream()
                .filter(child -> !child.is("prule"))
                .<XmlNode>map(child -> child.is("rules") ? withoutDisabledRules(child) : child)
                .toList());
    }

    private static void checkRules(XmlElement group, XmlFindings findings) {
        Map<String, XmlElement> seen = new HashMap<>();
        for (XmlElement rule : group.children("rule")) {
            XmlElement first = seen.putIfAbsent(Elements.meaning(rule), rule);
            if (first != null) {
                findings.add(Diagnostic.warning(
                                rule.at(),
                                "This rule repeats the one on line "
                                        + first.at().line() + ", so its weight counts twice.",
                                "Remove it, and raise that rule's weight if need be.")
                        .with(new Repair.Remove()));
            } else if (Elements.named(rule, "select", "remove", "seq").isEmpty()) {
                findings.warn(rule, "This rule chooses nothing.", "Put a <select> or <remove> in one of its matches.");
            }
        }
    }

    private static void checkChoice(SelectionCheck.Choice choice, FileUsage usage, XmlFindings findings) {
        List<Reading> translations = translations(choice.word(), usage);
        List<Reading> named = translations.stream()
                .filter(translation -> translation.lemma().equalsIgnoreCase(choice.translation()))
                .toList();
        if (translations.isEmpty()) {
            findings.add(Diagnostic.warning(
                    choice.at(),
                    "The bilingual dictionary has no \"" + choice.word() + "\" to choose a translation for.",
                    "Correct the lemma of the <match>, or add the word."));
        } else if (named.isEmpty()) {
            List<String> lemmas = translations.stream()
                    .map(Reading::lemma)
                    .distinct()
                    .sorted()
                    .toList();
            findings.add(Diagnostic.warning(
                            choice.at(),
                            "The bilingual dictionary does not translate \"" + choice.word() + "\" as \""
                                    + choice.translation() + "\".",
                            lemmas.stream()
                                    .limit(TRANSLATIONS_SHOWN)
                                    .collect(Collectors.joining(
                                            "\", \"", "Add that translation, or choose among \"", "\".")))
                    .suggesting(choice.translation(), lemmas));
        } else if (named.stream().noneMatch(translation -> beginsAlike(choice.tags(), translation.tags()))) {
            findings.add(Diagnostic.warning(
                    choice.at(),
                    "The translation \"" + choice.translation() + "\" never has the tags \""
                            + String.join(".", choice.tags()) + "\".",
                    "Its tags begin \"" + String.join(".", named.get(0).tags()) + "\"."));
        }
    }

    /** Only as far as both are known: the word's other tags follow those of its entry. */
    private static boolean beginsAlike(List<String> wanted, List<String> tags) {
        for (int i = 0;
                i < Math.min(wanted.size(), tags.size()) && !wanted.get(i).matches("[*+?]");
                i++) {
            if (!wanted.get(i).equals(tags.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** A rule's lemma matches the word with capitals too. */
    private static List<Reading> translations(String word, FileUsage usage) {
        int second = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
        String capitalised = LetterCase.upper(word.substring(0, second)) + word.substring(second);
        return Stream.of(word, LetterCase.lower(word), capitalised, LetterCase.upper(word))
                .distinct()
                .flatMap(spelling -> usage.bilingual().stream()
                        .flatMap(dictionary -> dictionary.entriesOf(Escapes.escape(spelling), MOST_ENTRIES).stream()))
                .map(entry -> Reading.parse(entry.output()))
                .toList();
    }
}
