package org.pairwright.engine.cg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.run.GrammarListener;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;

/** Tells a trace what the rules did. */
final class GrammarTrace implements GrammarListener {
    private static final Pattern MAPPING = Pattern.compile("<@[^>]*>");

    private final LoadedGrammar loaded;
    private final TraceSink trace;
    /** The readings of the input words that rules have changed. */
    private final Map<Integer, List<String>> left = new HashMap<>();

    GrammarTrace(LoadedGrammar loaded, TraceSink trace) {
        this.loaded = loaded;
        this.trace = trace;
    }

    @Override
    public boolean wantsWitnesses() {
        return trace.wantsTests();
    }

    @Override
    public void fired(Firing firing) {
        Rule rule = firing.rule();
        RuleRef ref = loaded.ref(rule);
        IntSummaryStatistics words = Stream.concat(
                        Stream.of(firing.before()),
                        rule.type() == RuleType.MERGECOHORTS ? firing.others().stream() : Stream.empty())
                .flatMap(word -> word.words().stream())
                .collect(Collectors.summarizingInt(Integer::intValue));
        if (words.getCount() == 0) {
            // It acted on the start of a window.
            words.accept(0);
        }
        trace.accept(new TraceEvent.RuleApplied(
                ref, words.getMin(), words.getMax() + 1, trace.wantsTests() ? tests(firing) : List.of()));
        tellDropped(firing, ref, words.getMin());
        String relation = relation(rule);
        if (!relation.isEmpty() && !firing.others().isEmpty()) {
            trace.accept(new TraceEvent.Link(
                    traced(firing.before()),
                    relation,
                    firing.others().stream()
                            .distinct()
                            .map(other -> TraceEvent.Link.Target.chosen(traced(other)))
                            .toList(),
                    ref));
        }
    }

    /** For {@code -1}, which drops all but the first of the readings that the rules leave. */
    TokenSink tellingOfUnprinted(TokenSink run) {
        List<String> forms = new ArrayList<>();
        return new ForwardingSink(run) {
            @Override
            public void word(String form, Origin origin) {
                forms.add(form);
                next.word(form, origin);
            }

            @Override
            public void end() {
                next.end();
                String why = "the rules left several readings, and the stage passes on only the first";
                for (int i = 0; i < forms.size(); i++) {
                    List<String> fields = LexicalUnit.fields(forms.get(i));
                    List<String> readings = left.getOrDefault(i, fields.subList(1, fields.size()));
                    for (int other = 1; other < readings.size(); other++) {
                        trace.accept(new TraceEvent.Dropped(i, readings.get(other), why, List.of()));
                    }
                }
            }
        };
    }

    private void tellDropped(Firing firing, RuleRef ref, int word) {
        Word after = firing.after();
        left.put(word, after == null ? List.of() : after.readings());
        List<String> added = firing.added();
        List<String> removed = firing.removed();
        for (int i = 0; i < removed.size(); i++) {
            String reading = removed.get(i);
            // A reading that has only got its function is still there.
            if (added.stream().noneMatch(other -> unmapped(other).equals(unmapped(reading)))) {
                String deed = added.isEmpty()
                        ? " took it away"
                        : " changed it"
                                + (added.size() == removed.size()
                                        ? " to " + Reading.parse(added.get(i)).readable()
                                        : "");
                trace.accept(new TraceEvent.Dropped(word, reading, ref.readable() + deed, List.of(ref)));
            }
        }
    }

    private static String unmapped(String reading) {
        return MAPPING.matcher(reading).replaceAll("");
    }

    private List<TestOutcome> tests(Firing firing) {
        Rule rule = firing.rule();
        Failure failure = firing.failure();
        if (failure != null) {
            return List.of(outcome(rule, failure.test(), false, Stream.ofNullable(failure.word())));
        }
        return Stream.concat(rule.tests().stream(), rule.destination().stream())
                .map(test -> outcome(
                        rule,
                        test,
                        true,
                        firing.witnesses().stream()
                                .filter(witness -> isOf(test, witness.test()) && !scansInVain(witness.link()))
                                .flatMap(witness -> Stream.ofNullable(witness.word()))))
                .toList();
    }

    private TestOutcome outcome(Rule rule, ContextCondition test, boolean held, Stream<Word> words) {
        ContextCondition written = loaded.asWritten(rule, test);
        return new TestOutcome(
                TestOutcome.Role.CONDITION,
                loaded.text(written),
                held,
                words.map(GrammarTrace::traced).distinct().toList(),
                written.at());
    }

    @SuppressWarnings("ReferenceEquality") // Two links of a rule may say the same.
    private static boolean isOf(@Nullable ContextCondition test, ContextCondition part) {
        return test != null
                && (test == part
                        || isOf(test.link(), part)
                        || test.alternatives().stream().anyMatch(other -> isOf(other, part)));
    }

    /** No one word satisfies a scan that is to find none. */
    private static boolean scansInVain(ContextCondition link) {
        return link.has(Position.NOT) && (link.has(Position.SCAN) || link.has(Position.SCAN_ALL));
    }

    private static String relation(Rule rule) {
        boolean reversed = rule.has(RuleFlag.REVERSE);
        return switch (rule.type()) {
            case SETPARENT -> reversed ? "is the parent of" : "depends on";
            case SETCHILD -> reversed ? "depends on" : "is the parent of";
            case ADDRELATION, SETRELATION, ADDRELATIONS, SETRELATIONS -> "has a relation with";
            default -> "";
        };
    }

    private static TracedWord traced(Word word) {
        return new TracedWord(
                Stream.concat(Stream.of(Escapes.escape(word.form())), word.readings().stream())
                        .collect(Collectors.joining("/")),
                word.origin());
    }
}
