package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.pattern.EarlierPatterns;
import org.pairwright.engine.transfer.pattern.PatternAutomaton;
import org.pairwright.engine.transfer.pattern.PatternNode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** A compiled file of transfer rules, of any level. It is immutable, so threads and stages share it. */
public final class TransferRules {
    /** Those that the rules use, by index. */
    record Variables(List<String> names, List<String> initialValues) {}

    private final Level level;
    private final TransferDialect dialect;
    private final boolean chunksByDefault;
    private final List<TransferRule> rules;
    private final PatternAutomaton patterns;
    private final int attributeCount;
    private final Variables variables;
    /** They take a quarter as long as loading, and are seldom asked for. Installed rules, which nobody edits, have none. */
    private final @Nullable Once<RuleDigests> fingerprints;

    private final List<Diagnostic> warnings;

    TransferRules(
            Level level,
            TransferDialect dialect,
            boolean chunksByDefault,
            List<TransferRule> rules,
            PatternAutomaton patterns,
            int attributeCount,
            Variables variables,
            @Nullable Once<RuleDigests> fingerprints,
            List<Diagnostic> warnings) {
        this.level = level;
        this.dialect = dialect;
        this.chunksByDefault = chunksByDefault;
        this.rules = List.copyOf(rules);
        this.patterns = patterns;
        this.attributeCount = attributeCount;
        this.variables = variables;
        this.fingerprints = fingerprints;
        this.warnings = warnings;
    }

    /**
     * The rules as they behave after a fresh {@code apertium-preprocess-transfer}.
     *
     * @throws InputException with every finding, if that program would refuse the file
     */
    public static TransferRules compile(XmlElement root, TransferDialect dialect) {
        TransferFile file = new TransferFile(root, dialect);
        return file.compile(file.definitions(), null);
    }

    /** The rules with the patterns, attributes, lists and first values that their compiled file holds. */
    public static TransferRules installed(XmlElement root, BinaryInput compiled, TransferDialect dialect) {
        TransferFile file = new TransferFile(root, dialect);
        PatternNode patterns = file.readPatterns(compiled);
        return file.compile(Definitions.read(compiled), patterns);
    }

    /** A sentence for each way in which {@link #installed} and {@link #compile} differ; none if they agree. */
    public static List<String> differencesFromFreshBuild(
            XmlElement root, BinaryInput compiled, ApertiumRelease release) {
        return BuildDifferences.between(root, compiled, release);
    }

    public Level level() {
        return level;
    }

    /** The slips that Apertium compiles all the same. Hidden rules take longer to find, and are asked for apart. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Every rule, in the file's order. */
    public List<RuleRef> rules() {
        return rules.stream().map(TransferRule::ref).toList();
    }

    public List<HiddenRule> hiddenRules() {
        EarlierPatterns earlier = new EarlierPatterns(
                patterns, rules.stream().map(TransferRule::pattern).toList());
        List<HiddenRule> hidden = new ArrayList<>();
        for (TransferRule rule : rules) {
            if (!rule.pattern().isEmpty() && rule.pattern().stream().noneMatch(BitSet::isEmpty)) {
                earlier.add(rule.ref().index(), rule.pattern())
                        .flatMap(contest -> HiddenRule.check(rule, contest, this))
                        .ifPresent(hidden::add);
            }
        }
        return hidden;
    }

    /** The same patterns with other actions. */
    TransferRules with(List<TransferRule> others) {
        return new TransferRules(
                level, dialect, chunksByDefault, others, patterns, attributeCount, variables, null, warnings);
    }

    /** The same actions with the patterns of a version that has the same, whose word classes it can then share. */
    TransferRules withPatternsOf(TransferRules earlier) {
        return new TransferRules(
                level,
                dialect,
                chunksByDefault,
                rules,
                earlier.patterns,
                attributeCount,
                variables,
                fingerprints,
                warnings);
    }

    /** See {@link RuleDigests#changedSince}. */
    Optional<BitSet> changedSince(TransferRules earlier) {
        return fingerprints == null || earlier.fingerprints == null || !dialect.equals(earlier.dialect)
                ? Optional.empty()
                : fingerprints.get().changedSince(earlier.fingerprints.get());
    }

    TransferDialect dialect() {
        return dialect;
    }

    List<TransferRule> all() {
        return rules;
    }

    TransferRule rule(int index) {
        return rules.get(index - 1);
    }

    PatternAutomaton patterns() {
        return patterns;
    }

    /** Whether a word that no rule takes is wrapped in a chunk. */
    boolean chunksByDefault() {
        return chunksByDefault;
    }

    int attributeCount() {
        return attributeCount;
    }

    List<String> initialValues() {
        return variables.initialValues();
    }

    boolean hasVariablesOf(TransferRules other) {
        return variables.equals(other.variables);
    }
}
