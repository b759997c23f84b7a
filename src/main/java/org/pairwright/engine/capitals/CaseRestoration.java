package org.pairwright.engine.capitals;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.XmlElement;

/** {@code apertium-restore-caps}: turns generated words into text, in the case that the rules choose. */
public final class CaseRestoration implements RuleStage {
    private static final DataFormat<CaseRules> BINARY = CaseRules::read;

    private static final SourceCompiler<CaseRules> COMPILER =
            new SourceCompiler<>("apertium-compile-caps", BINARY, "crx") {
                @Override
                public CaseRules compile(List<String> options, BuildInputs inputs) {
                    return CaseRules.compile(inputs.xml(0));
                }

                @Override
                public List<String> roots() {
                    return List.of("capitalization");
                }
            };

    public static final StageType TYPE =
            new BuiltInType(
                    new StageType.Program("apertium-restore-caps", "k,keep z,null-flush", "apertium"),
                    StageDescription.of("restore_caps", "Restoring capitals", StageRole.OTHER, StageTrait.HAS_RULES),
                    StageType.ToolNames.of("recase", "recase")) {
                @Override
                public List<DataFile> files(Arguments arguments) {
                    return List.of(DataFile.compiled("capitalisation rules", COMPILER));
                }

                @Override
                public List<BuildTool> buildTools() {
                    return List.of(COMPILER);
                }

                @Override
                public Optional<String> newInCall(Arguments arguments) {
                    return Optional.of(program().name());
                }

                @Override
                public Stage load(Arguments arguments, BuildInputs files) {
                    return new CaseRestoration(files.read(0, BINARY), arguments.has('k'));
                }
            };

    private final CaseRules rules;
    private final boolean keepsNotes;

    /** With {@code keepsNotes} ({@code -k}), word-bound blanks keep what {@link CaseExtraction} added. */
    public CaseRestoration(CaseRules rules, boolean keepsNotes) {
        this.rules = rules;
        this.keepsNotes = keepsNotes;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new RestorationRun(rules, keepsNotes, next, trace);
    }

    /** Rules do not hinder each other, so an edit reaches just the runs where a rule matches that only one version has. */
    @Override
    public Reach reachSince(Stage earlier) {
        if (!(earlier instanceof CaseRestoration was)
                || was.keepsNotes != keepsNotes
                || Stream.of(was, this)
                        .flatMap(stage -> stage.rules.all().stream())
                        .anyMatch(rule -> rule.source() == null)) {
            return Reach.EVERYWHERE;
        }
        BitSet removed = was.rulesNotIn(this);
        BitSet added = rulesNotIn(was);
        return run -> was.matchesAny(removed, run) || matchesAny(added, run);
    }

    @Override
    public List<RuleRef> rules() {
        return rules.all().stream().map(CaseRules.Rule::ref).toList();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        return new CaseInquiry(this, rule, input, rules).answers(isAsked);
    }

    /** By their indices. */
    private BitSet rulesNotIn(CaseRestoration other) {
        Map<String, Integer> others = new HashMap<>();
        other.rules.all().forEach(rule -> others.merge(meaning(rule), 1, Integer::sum));
        BitSet own = new BitSet();
        rules.all().forEach(rule -> own.set(rule.ref().index(), others.merge(meaning(rule), -1, Integer::sum) < 0));
        return own;
    }

    private static String meaning(CaseRules.Rule rule) {
        return rule.weight()
                + meaning(Objects.requireNonNull(rule.source()).children()).toString();
    }

    private static List<Object> meaning(List<XmlElement> items) {
        return items.stream()
                .<Object>map(item -> List.of(item.name(), item.attributes(), meaning(item.children())))
                .toList();
    }

    private boolean matchesAny(BitSet wanted, Reach.Run earlier) {
        if (wanted.isEmpty()) {
            return false;
        }
        RestorationRun run = new RestorationRun(rules, keepsNotes, new TokenList(), TraceSink.OFF);
        earlier.input().play(run);
        return run.matched().intersects(wanted);
    }
}
