package org.pairwright.pair.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.Once;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;

/** The selection rules that a mode's own file has for a word's translations, among them those that switch one off. */
public final class TranslationRules {
    private static final String SWITCHED_OFF = " is switched off";

    /** One {@code select} or {@code remove} of a rule. A lemma or a pattern that it leaves open is empty. */
    public record RuleAction(XmlElement rule, XmlElement action, String source, String sourceTags) {
        public String target() {
            return action.attribute("lemma", "");
        }

        public boolean switchesOff() {
            return action.is("remove") && rule.attribute("c", "").endsWith(SWITCHED_OFF);
        }

        /** Whether its tags let it act on a word of this category. */
        public boolean isFor(String lemma, String category) {
            return source.equalsIgnoreCase(lemma)
                    && (sourceTags.isEmpty()
                            || List.of("*", category).contains(sourceTags.split("\\.", -1)[0]));
        }

        /** Whether it names this translation, where its tags are a beginning and perhaps a final star. */
        public boolean names(Reading translation) {
            String tags = action.attribute("tags", "*");
            String own = String.join(".", translation.tags());
            return target().equalsIgnoreCase(translation.lemma())
                    && (tags.endsWith("*") ? own.startsWith(tags.substring(0, tags.length() - 1)) : own.equals(tags));
        }
    }

    private final Snapshot mode;
    private final Optional<RuleFile> file;
    private final List<RuleAction> actions;
    private final Once<XmlText> xml;

    public TranslationRules(Snapshot mode) {
        this.mode = mode;
        file = RuleFile.of(mode);
        xml = new Once<>(() -> new XmlText(file.orElseThrow().text()));
        actions = file.stream()
                .flatMap(found -> RuleFile.rulesIn(mode.xml(found.path())).stream())
                .flatMap(rule -> DixMarkup.within(rule, "match")
                        .flatMap(match -> match.children().stream()
                                .map(action -> new RuleAction(
                                        rule, action, match.attribute("lemma", ""), match.attribute("tags", "")))))
                .toList();
    }

    public List<RuleAction> all() {
        return actions;
    }

    public List<RuleAction> of(String lemma, String category) {
        return actions.stream().filter(action -> action.isFor(lemma, category)).toList();
    }

    /** Adds rules that take these translations from the word, whatever other rules say. The mode may gain a stage. */
    public PairEdit switchOff(Shape word, List<Shape> translations) {
        if (translations.isEmpty()) {
            return PairEdit.NONE;
        }
        RuleFile rules = RuleFile.orNew(mode);
        String lemma = Objects.requireNonNull(word.lemma());
        return rules.add(
                translations.stream()
                        .map(translation -> new SelectionRule(
                                (lemma + " = " + translation.lemma()).replace("#", "")
                                        + (translation.tags() == null ? "" : " (" + translation.tags() + ")")
                                        + SWITCHED_OFF,
                                rules.weights().aboveAll(lemma),
                                List.of(SelectionRule.Word.removing(word, translation))))
                        .toList(),
                false);
    }

    /** Takes out the rules that {@link #switchOff} wrote for that translation. */
    public PairEdit switchOn(String lemma, String category, String target) {
        return change(
                of(lemma, category).stream()
                        .filter(action ->
                                action.switchesOff() && action.target().equals(target))
                        .map(RuleAction::rule)
                        .toList(),
                rule -> List.of());
    }

    /** Makes the rules that name one translation name another, whose tags after its category may differ. */
    public PairEdit retarget(String lemma, String category, String from, String to) {
        List<RuleAction> naming = of(lemma, category).stream()
                .filter(action -> !action.switchesOff() && action.target().equals(from))
                .toList();
        return change(naming.stream().map(RuleAction::rule).distinct().toList(), rule -> {
            String text = TextEdit.apply(
                    rule.text(),
                    naming.stream()
                            .filter(action -> action.rule().equals(rule.element()))
                            .map(action -> MarkedElement.of(action.action(), xml.get()))
                            .map(action -> new TextEdit(
                                    action.start() - rule.start(),
                                    action.start()
                                            - rule.start()
                                            + action.text().length(),
                                    retargeted(action, to)))
                            .toList());
            // The comment of an accepted rule is how Review finds it.
            String comment = rule.element().attribute("c", "");
            String other = Mark.hasChecksum(rule.element()) || comment.startsWith(Additions.MARK) || from.equals(lemma)
                    ? comment
                    : comment.replaceAll(
                            "(?<!\\p{L})" + Pattern.quote(from.replace("#", "")) + "(?!\\p{L})",
                            Matcher.quoteReplacement(to.replace("#", "")));
            return List.of(other.equals(comment) ? text : XmlText.withAttribute(text, "c", other));
        });
    }

    private static String retargeted(MarkedElement action, String to) {
        String text = to.equals(action.element().attribute("lemma"))
                ? action.text()
                : XmlText.withAttribute(action.text(), "lemma", to);
        return action.element().attribute("tags", "").matches("[^.]*(\\.\\*)?")
                ? text
                : XmlText.withAttribute(text, "tags", null);
    }

    private PairEdit change(List<XmlElement> elements, Function<MarkedElement, List<String>> change) {
        return file.map(found -> {
                    ElementChanges changes = new ElementChanges(found.path(), xml.get());
                    elements.forEach(element -> changes.replace(element, change));
                    return changes.edit(UnaryOperator.identity());
                })
                .orElse(PairEdit.NONE);
    }
}
