package org.pairwright.engine.capitals;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.BinaryOutput;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** Compiles a {@code .crx} file into the paths that {@link CaseAutomaton} describes. Each rule has its own. */
final class CaseRuleCompiler {
    private static final int MOST_ITEMS = 100_000;
    private static final Pattern NUMBER = Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)");

    private final AlphabetBuilder alphabet = new AlphabetBuilder();
    private final Automaton paths = new Automaton();
    private final List<CaseRules.Rule> rules = new ArrayList<>();
    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private int items;
    /** The end of the path that is being made, and the symbol that it can read any number of times, or 0. */
    private int state;

    private int loop;

    private CaseRuleCompiler() {}

    static CaseRules compile(XmlElement root) {
        CaseRuleCompiler compiler = new CaseRuleCompiler();
        if (!root.is("capitalization")) {
            compiler.error(
                    root,
                    "<" + root.name() + "> does not begin a file of capitalisation rules.",
                    "Begin with <capitalization>.");
        }
        for (XmlElement group : RuleNumbers.addTo(root).children("rules")) {
            group.children("rule").forEach(compiler::addRule);
        }
        return compiler.finish();
    }

    /** One rule of just this item. */
    static CaseAutomaton alone(XmlElement item) {
        CaseRuleCompiler compiler = new CaseRuleCompiler();
        compiler.addRule(XmlElement.of("rule", List.of(item), item.at()));
        return compiler.finish().automaton();
    }

    /** Gives, say, {@code tags=sent} or {@code (srcsurf=Aa → Aa)×1–3}. */
    static String describe(XmlElement item) {
        List<String> parts =
                item.children().stream().map(CaseRuleCompiler::describe).toList();
        String conditions =
                conditionsOf(item).entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
        String choice = item.attribute("select", "");
        return switch (item.name()) {
            case "match" -> (conditions.isEmpty() ? "*" : conditions) + (choice.isEmpty() ? "" : " → " + choice);
            case "or" -> "(" + String.join(" | ", parts) + ")";
            case "repeat" ->
                "(" + String.join(" ", parts) + ")×" + item.attribute("from") + "–" + item.attribute("upto");
            case "begin" -> "(start)";
            default -> String.join(" ", parts);
        };
    }

    static Map<String, String> conditionsOf(XmlElement match) {
        Map<String, String> conditions = match.attributes();
        conditions.keySet().retainAll(List.of("srcsurf", "srclem", "lemma", "trglem", "tags", "surface", "trgsurf"));
        return conditions;
    }

    private CaseRules finish() {
        if (!errors.isEmpty()) {
            throw new InputException(List.copyOf(errors));
        }
        return new CaseRules(alphabet.build(), paths.freeze(), rules);
    }

    private void addRule(XmlElement rule) {
        branchFrom(Automaton.INITIAL);
        if (addAll(rule) > CaseRules.MOST_WORDS) {
            error(
                    rule,
                    "The rule can match more than " + CaseRules.MOST_WORDS + " words.",
                    "Lower the upto of its repeats.");
        }
        read(alphabet.tag(CaseAutomaton.WORD_END));
        write("<" + rules.size() + ">");
        int index = rules.size() + 1;
        String comment = rule.attribute("c", "").strip();
        rules.add(new CaseRules.Rule(
                new RuleRef(
                        RuleNumbers.of(rule, index), comment.isEmpty() ? describe(rule) : comment, rule.at(), index),
                weight(rule),
                rule));
    }

    /** It is rounded as in a compiled file, since that can decide a tie. */
    private double weight(XmlElement rule) {
        double weight = rule.attribute("weight", "").isEmpty() ? 1 : number(rule, "weight");
        BinaryOutput stored = new BinaryOutput();
        stored.writeWeight(weight <= -Integer.MAX_VALUE ? 1 : weight);
        return new BinaryInput(rule.at().file(), stored.toBytes()).readWeight();
    }

    /** This and the like give the most words that they can match. */
    private int addAll(XmlElement parent) {
        int words = 0;
        for (XmlElement item : parent.children()) {
            words += add(item);
        }
        return words;
    }

    private int add(XmlElement item) {
        count(item);
        return switch (item.name()) {
            case "or" -> addChoice(item);
            case "repeat" -> addRepeat(item);
            case "match" -> {
                addWord(item);
                yield 1;
            }
            case "begin" -> {
                read(alphabet.tag(CaseAutomaton.TEXT_START));
                yield 0;
            }
            default -> {
                error(item, "<" + item.name() + "> cannot stand in a rule.", "Use <match>, <or>, <repeat> or <begin>.");
                yield 0;
            }
        };
    }

    private int addChoice(XmlElement or) {
        int start = state;
        int end = or.children().isEmpty() ? start : paths.newState();
        int words = 0;
        for (XmlElement branch : or.children()) {
            branchFrom(start);
            words = Math.max(words, add(branch));
            paths.addEmptyArc(state, end);
        }
        state = end;
        return words;
    }

    private int addRepeat(XmlElement repeat) {
        int least = (int) number(repeat, "from");
        int most = (int) number(repeat, "upto");
        if (least < 0 || least > most) {
            error(repeat, "from is negative, or more than upto.", "Give counts from 0, the smaller first.");
        }
        int end = paths.newState();
        int words = 0;
        for (int done = 0; done < most; done++) {
            count(repeat);
            if (done >= least) {
                paths.addEmptyArc(state, end);
            }
            branchFrom(state);
            words += addAll(repeat);
        }
        paths.addEmptyArc(state, end);
        state = end;
        return words;
    }

    private void addWord(XmlElement match) {
        readCase(match.attribute("srcsurf", "*"));
        read('/');
        readCase(match.attribute("srclem", "*"));
        read('/');
        readTextOrCase(match, "lemma", "trglem");
        int anyTag = alphabet.tag(CaseAutomaton.ANY_TAG);
        for (String tag : Escapes.dottedTags(match.attribute("tags", "*"))) {
            switch (tag) {
                case "+" -> readSome(anyTag);
                case "?" -> read(anyTag);
                case "*" -> {
                    branchFrom(state);
                    repeat(anyTag);
                }
                default -> read(alphabet.tag("<" + tag + ">"));
            }
        }
        read('/');
        readTextOrCase(match, "surface", "trgsurf");
        read(alphabet.tag(CaseAutomaton.WORD_END));
        String select = match.attribute("select", "");
        if (!select.isEmpty()
                && CaseChoice.ofTag("<" + select + ">")
                        .filter(CaseChoice.BY_PRIORITY::contains)
                        .isEmpty()) {
            error(match, "select=\"" + select + "\" names no case.", "Use AA, Aa, aa or dix.");
        }
        write(select.isEmpty() ? CaseChoice.NONE.tag() : "<" + select + ">");
    }

    private void readTextOrCase(XmlElement match, String textName, String caseName) {
        String text = match.attribute(textName, "*");
        if (text.equals("*")) {
            readCase(match.attribute(caseName, "*"));
            return;
        }
        if (!match.attribute(caseName, "*").equals("*")) {
            error(match, "<match> has both " + textName + " and " + caseName + ".", "Keep one of them.");
        }
        for (int letter : text.chars().toArray()) {
            if (letter == '*') {
                readSome(alphabet.tag(CaseAutomaton.ANY_LETTER));
            } else {
                read(letter);
            }
        }
    }

    /** Each letter of a pattern such as {@code Aa} stands for one or more of its kind. */
    private void readCase(String pattern) {
        for (int letter : pattern.chars().toArray()) {
            String kind = letter == '*'
                    ? CaseAutomaton.ANY_LETTER
                    : LetterCase.isCapital(letter) ? CaseAutomaton.ANY_UPPER : CaseAutomaton.ANY_LOWER;
            readSome(letter == ' ' ? ' ' : alphabet.tag(kind));
        }
    }

    private void readSome(int symbol) {
        read(symbol);
        repeat(symbol);
    }

    /** Apertium lets a loop swallow its own symbol, so that {@code AA} is one capital or more. */
    private void read(int symbol) {
        if (symbol != loop) {
            goOn(alphabet.label(symbol, 0));
        }
    }

    private void repeat(int symbol) {
        paths.addArcOnce(state, alphabet.label(symbol, 0), 0, state);
        loop = symbol;
    }

    private void write(String tag) {
        goOn(alphabet.label(0, alphabet.tag(tag)));
    }

    private void branchFrom(int start) {
        state = start;
        goOn(Automaton.EMPTY);
    }

    private void goOn(int label) {
        int next = paths.newState();
        paths.addArc(state, label, 0, next);
        state = next;
        loop = 0;
    }

    private double number(XmlElement element, String name) {
        Matcher number = NUMBER.matcher(element.attribute(name, ""));
        if (number.lookingAt()) {
            return Double.parseDouble(number.group(1));
        }
        error(
                element,
                "<" + element.name() + "> has no number for " + name + ".",
                "Write one, such as " + name + "=\"1\".");
        return 0;
    }

    private void count(XmlElement item) {
        if (++items > MOST_ITEMS) {
            throw new InputException(
                    item.at(),
                    "The rules expand to more than " + MOST_ITEMS + " items here.",
                    "Lower the upto of repeats.");
        }
    }

    private void error(XmlElement element, String problem, String remedy) {
        errors.add(Diagnostic.error(element.at(), problem, remedy));
    }
}
