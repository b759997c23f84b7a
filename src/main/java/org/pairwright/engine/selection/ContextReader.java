package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pairwright.source.XmlElement;

/** Reads what stands inside a {@code rule} or a {@code def-seq}. */
final class ContextReader {
    private static final List<String> ITEMS = List.of("match", "or", "repeat", "seq", "set", "begin", "param");
    private static final List<String> BRANCHES = List.of("match", "or", "repeat", "seq", "set");
    private static final List<String> ACTIONS = List.of("select", "remove");

    /** A {@code def-set}, and the context that it has made with each row of tags. */
    private record LemmaSet(List<String> lemmas, String tags, Map<String, RuleContext> uses) {}

    private final WordPatterns patterns;
    private final Actions actions;
    private final SelectionDiagnostics findings;
    private final ExpansionLimit expansion;
    private final Map<String, RuleContext> sequences = new HashMap<>();
    private final Map<String, Integer> depthOfSequence = new HashMap<>();
    /** Learnt rules name the same few thousand words over and over, so each is read once. */
    private final Map<Map<String, String>, RuleContext> plainWords = new HashMap<>();

    private final Map<String, LemmaSet> sets = new HashMap<>();
    private boolean starMayBeEmpty;

    ContextReader(WordPatterns patterns, Actions actions, SelectionDiagnostics findings, ExpansionLimit expansion) {
        this.patterns = patterns;
        this.actions = actions;
        this.findings = findings;
        this.expansion = expansion;
    }

    /** From here on, {@code glob="star"} holds. */
    void letStarBeEmpty() {
        starMayBeEmpty = true;
        plainWords.clear();
        sets.values().forEach(set -> set.uses().clear());
    }

    void defineSequence(XmlElement definition, MacroScope scope) {
        String name = scope.attribute(definition, "n", "");
        expansion.takeDeepest();
        sequences.put(
                name, RuleContext.Sequence.of(name, sequence(definition, scope).items()));
        depthOfSequence.put(name, expansion.takeDeepest());
    }

    void defineSet(XmlElement definition, MacroScope scope) {
        List<String> lemmas = definition.children("lemma").stream()
                .map(XmlElement::text)
                .distinct()
                .toList();
        sets.put(
                scope.attribute(definition, "n", ""),
                new LemmaSet(lemmas, scope.attribute(definition, "tags", "*"), new HashMap<>()));
    }

    RuleContext.Sequence sequence(XmlElement parent, MacroScope scope) {
        List<RuleContext> items = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            if (ITEMS.contains(child.name())) {
                items.add(item(child, scope));
            } else {
                findings.misplaced(child, parent, ITEMS);
            }
        }
        RuleContext.Sequence sequence = RuleContext.Sequence.of("", items);
        expansion.checkSize(parent, sequence.size());
        return sequence;
    }

    private RuleContext item(XmlElement element, MacroScope scope) {
        expansion.enter(element);
        RuleContext item = switch (element.name()) {
            case "match" ->
                scope.call() == null && element.content().isEmpty() ? plainWord(element, scope) : word(element, scope);
            case "or" -> choice(element, scope);
            case "repeat" -> repeat(element, scope);
            case "seq" -> named(element, scope);
            case "set" -> anyOfSet(element, scope);
            case "param" -> argument(element, scope);
            default -> new RuleContext.Begin();
        };
        expansion.leave();
        expansion.checkSize(element, item.size());
        return item;
    }

    private RuleContext choice(XmlElement or, MacroScope scope) {
        List<RuleContext> branches = new ArrayList<>();
        for (XmlElement child : or.children()) {
            if (BRANCHES.contains(child.name())) {
                branches.add(item(child, scope));
            } else {
                branches.add(RuleContext.Sequence.NOTHING);
                findings.warning(
                        child,
                        "Apertium ignores <" + child.name() + "> in <or>, which makes the whole <or> optional.",
                        "Use <match>, <or>, <repeat>, <seq> or <set>.");
            }
        }
        return RuleContext.Choice.of(branches);
    }

    private RuleContext repeat(XmlElement repeat, MacroScope scope) {
        int least = count(repeat, "from", scope);
        int most = count(repeat, "upto", scope);
        if (least > most && most >= 0 && !scope.attribute(repeat, "upto", "").isEmpty()) {
            findings.error(repeat, "from (" + least + ") is more than upto (" + most + ").", "Swap or correct them.");
        }
        return new RuleContext.Repeat(sequence(repeat, scope), least, most);
    }

    private int count(XmlElement repeat, String name, MacroScope scope) {
        String text = scope.attribute(repeat, name, "");
        int count = (int) scope.number(repeat, name, text);
        if (text.isEmpty()) {
            findings.error(repeat, "<repeat> has no " + name + ".", "Give both from and upto.");
        } else if (count < 0) {
            findings.error(repeat, name + " is negative.", "Give a count of 0 or more.");
        }
        return count;
    }

    private RuleContext named(XmlElement seq, MacroScope scope) {
        String name = scope.attribute(seq, "n", "");
        RuleContext sequence = sequences.get(name);
        if (sequence == null) {
            findings.undefined(seq, "sequence", "def-seq", name, sequences.keySet());
            return RuleContext.Sequence.NOTHING;
        }
        expansion.reach(seq, depthOfSequence.getOrDefault(name, 0));
        return sequence;
    }

    private RuleContext anyOfSet(XmlElement use, MacroScope scope) {
        String name = scope.attribute(use, "n", "");
        LemmaSet set = sets.get(name);
        if (set == null) {
            findings.undefined(use, "set", "def-set", name, sets.keySet());
            return RuleContext.Sequence.NOTHING;
        }
        if (set.lemmas().isEmpty()) {
            findings.error(use, "The set \"" + name + "\" is empty.", "Give it a <lemma>.");
        }
        return set.uses().computeIfAbsent(scope.attribute(use, "tags", set.tags()), tags -> {
            List<RuleContext> words = set.lemmas().stream()
                    .map(lemma -> context(new WordSpec(WordSpec.Kind.LEMMA, lemma, WordSpec.tagsOf(tags))))
                    .toList();
            return RuleContext.Sequence.of(name, List.of(RuleContext.Choice.of(words)));
        });
    }

    private RuleContext context(WordSpec word) {
        return new RuleContext.Word(
                word.pattern(patterns, starMayBeEmpty),
                Actions.SKIP,
                word.wordPattern(starMayBeEmpty),
                word.describe());
    }

    private RuleContext argument(XmlElement param, MacroScope scope) {
        int index = scope.argumentIndex(param, "n", scope.contexts().size());
        return index < 0
                ? RuleContext.Sequence.NOTHING
                : sequence(scope.contexts().get(index), scope);
    }

    private RuleContext plainWord(XmlElement match, MacroScope scope) {
        Map<String, String> attributes = match.attributes();
        RuleContext word = plainWords.get(attributes);
        if (word == null) {
            int known = findings.count();
            word = word(match, scope);
            // A mistake is reported wherever it is made.
            if (findings.count() == known) {
                plainWords.put(attributes, word);
            }
        }
        return word;
    }

    private RuleContext word(XmlElement match, MacroScope scope) {
        WordSpec word = spec(match, scope);
        List<XmlElement> children = match.children();
        if (children.isEmpty()) {
            return context(word);
        }
        int pattern = word.pattern(patterns, starMayBeEmpty);
        StringBuilder key = new StringBuilder();
        StringBuilder description = new StringBuilder(word.describe());
        for (XmlElement child : children) {
            if (ACTIONS.contains(child.name())) {
                WordSpec translation = spec(child, scope);
                noteChoice(Objects.requireNonNullElse(scope.call(), child), word, translation);
                key.append(actionKey(child, translation));
                description.append(child.is("select") ? " → " : " → not ").append(translation.describe());
            } else {
                findings.misplaced(child, match, ACTIONS);
            }
        }
        if (children.size() > 1) {
            findings.warning(
                    match,
                    "Apertium does nothing to a word that has more than one <select> or <remove>.",
                    "Write a rule for each.");
        }
        return new RuleContext.Word(
                pattern, actions.number(key.toString()), word.wordPattern(starMayBeEmpty), description.toString());
    }

    private void noteChoice(XmlElement written, WordSpec word, WordSpec translation) {
        if (word.kind() == WordSpec.Kind.LEMMA && translation.kind() == WordSpec.Kind.LEMMA) {
            findings.note(
                    new SelectionCheck.Choice(written.at(), word.letters(), translation.letters(), translation.tags()));
        }
    }

    private String actionKey(XmlElement action, WordSpec translation) {
        String verb = "<" + action.name() + ">";
        String stored = verb + translation.key(Character::toString);
        String sought = verb + translation.key(Actions::spell);
        actions.define(stored, translation.pattern(patterns, starMayBeEmpty), translation.wordPattern(starMayBeEmpty));
        if (!sought.equals(stored)) {
            findings.warning(
                    action,
                    "Apertium cannot " + action.name() + " \"" + translation.letters()
                            + "\", because it has a character that is reserved in the stream.",
                    "Name the translation by a suffix or contains without that character.");
        }
        return sought;
    }

    private WordSpec spec(XmlElement element, MacroScope scope) {
        WordSpec spec = WordSpec.read(element, scope);
        if (element.attribute("surface") != null) {
            findings.warning(element, "Apertium ignores surface, so any form fits here.", "Use lemma and tags.");
        }
        if (spec.letters().codePointCount(0, spec.letters().length())
                < spec.letters().length()) {
            findings.warning(
                    element,
                    "Apertium never matches \"" + spec.letters() + "\", because it has a character above U+FFFF.",
                    "Name the word by its tags, or by a suffix or contains without that character.");
        }
        return spec;
    }
}
