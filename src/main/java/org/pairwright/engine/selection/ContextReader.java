package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pairwright.source.XmlElement;

/** Reads what stands inside a {@code rule} or a {@code def-seq}. */
final class ContextReader {
    private static final List<String> ITEMS = List.of("match", "or", "repeat", "seq", "begin", "param");
    private static final List<String> BRANCHES = List.of("match", "or", "repeat", "seq");
    private static final List<String> ACTIONS = List.of("select", "remove");

    private final WordPatterns patterns;
    private final Actions actions;
    private final Findings findings;
    private final Expansion expansion;
    private final Map<String, Context> sequences = new HashMap<>();
    private final Map<String, Integer> depthOfSequence = new HashMap<>();
    /** Learnt rules name the same few thousand words over and over, so each is read once. */
    private final Map<Map<String, String>, Context> plainWords = new HashMap<>();

    private boolean starMayBeEmpty;

    ContextReader(WordPatterns patterns, Actions actions, Findings findings, Expansion expansion) {
        this.patterns = patterns;
        this.actions = actions;
        this.findings = findings;
        this.expansion = expansion;
    }

    /** From here on, {@code glob="star"} holds. */
    void letStarBeEmpty() {
        starMayBeEmpty = true;
        plainWords.clear();
    }

    void defineSequence(XmlElement definition, Scope scope) {
        String name = scope.attribute(definition, "n", "");
        expansion.takeDeepest();
        sequences.put(
                name, Context.Sequence.of(name, sequence(definition, scope).items()));
        depthOfSequence.put(name, expansion.takeDeepest());
    }

    Context.Sequence sequence(XmlElement parent, Scope scope) {
        List<Context> items = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            if (ITEMS.contains(child.name())) {
                items.add(item(child, scope));
            } else {
                findings.misplaced(child, parent, ITEMS);
            }
        }
        Context.Sequence sequence = Context.Sequence.of("", items);
        expansion.checkSize(parent, sequence.size());
        return sequence;
    }

    private Context item(XmlElement element, Scope scope) {
        expansion.enter(element);
        Context item = switch (element.name()) {
            case "match" ->
                scope.call() == null && element.content().isEmpty() ? plainWord(element, scope) : word(element, scope);
            case "or" -> choice(element, scope);
            case "repeat" -> repeat(element, scope);
            case "seq" -> named(element, scope);
            case "param" -> argument(element, scope);
            default -> new Context.Begin();
        };
        expansion.leave();
        expansion.checkSize(element, item.size());
        return item;
    }

    private Context choice(XmlElement or, Scope scope) {
        List<Context> branches = new ArrayList<>();
        for (XmlElement child : or.children()) {
            if (BRANCHES.contains(child.name())) {
                branches.add(item(child, scope));
            } else {
                branches.add(Context.Sequence.NOTHING);
                findings.warning(
                        child,
                        "Apertium ignores <" + child.name() + "> in <or>, which makes the whole <or> optional.",
                        "Use <match>, <or>, <repeat> or <seq>.");
            }
        }
        return Context.Choice.of(branches);
    }

    private Context repeat(XmlElement repeat, Scope scope) {
        int least = count(repeat, "from", scope);
        int most = count(repeat, "upto", scope);
        if (least > most && most >= 0 && !scope.attribute(repeat, "upto", "").isEmpty()) {
            findings.error(repeat, "from (" + least + ") is more than upto (" + most + ").", "Swap or correct them.");
        }
        return new Context.Repeat(sequence(repeat, scope), least, most);
    }

    private int count(XmlElement repeat, String name, Scope scope) {
        String text = scope.attribute(repeat, name, "");
        int count = (int) scope.number(repeat, name, text);
        if (text.isEmpty()) {
            findings.error(repeat, "<repeat> has no " + name + ".", "Give both from and upto.");
        } else if (count < 0) {
            findings.error(repeat, name + " is negative.", "Give a count of 0 or more.");
        }
        return count;
    }

    private Context named(XmlElement seq, Scope scope) {
        String name = scope.attribute(seq, "n", "");
        Context sequence = sequences.get(name);
        if (sequence == null) {
            findings.undefined(seq, "sequence", "def-seq", name, sequences.keySet());
            return Context.Sequence.NOTHING;
        }
        expansion.reach(seq, depthOfSequence.getOrDefault(name, 0));
        return sequence;
    }

    private Context argument(XmlElement param, Scope scope) {
        int index = scope.argumentIndex(param, "n", scope.contexts().size());
        return index < 0 ? Context.Sequence.NOTHING : sequence(scope.contexts().get(index), scope);
    }

    private Context plainWord(XmlElement match, Scope scope) {
        Map<String, String> attributes = match.attributes();
        Context word = plainWords.get(attributes);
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

    private Context word(XmlElement match, Scope scope) {
        WordSpec word = spec(match, scope);
        int pattern = word.pattern(patterns, starMayBeEmpty);
        List<XmlElement> children = match.children();
        if (children.isEmpty()) {
            return new Context.Word(pattern, Actions.SKIP, word.wordPattern(starMayBeEmpty), word.describe());
        }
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
        return new Context.Word(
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

    private WordSpec spec(XmlElement element, Scope scope) {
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
