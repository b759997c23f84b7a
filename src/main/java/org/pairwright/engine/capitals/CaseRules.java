package org.pairwright.engine.capitals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.XmlElement;

/** A file of capitalisation rules, ready to run. It is immutable. */
public final class CaseRules {
    /** The longest stretch of words that one rule may match. */
    static final int MOST_WORDS = 1000;

    /** The source is null for a rule that exists only compiled. */
    record Rule(RuleRef ref, double weight, @Nullable XmlElement source) {}

    private final CaseAutomaton automaton;
    private final List<Rule> rules;

    CaseRules(Alphabet alphabet, Transducer transducer, List<Rule> rules) {
        automaton = new CaseAutomaton(alphabet, transducer, rules.size());
        this.rules = List.copyOf(rules);
    }

    /**
     * Compiles the root of a {@code .crx} file.
     *
     * @throws InputException with all the errors, if {@code apertium-compile-caps} would refuse it
     */
    public static CaseRules compile(XmlElement root) {
        return CaseRuleCompiler.compile(root);
    }

    /** Reads what {@code apertium-compile-caps} writes: a zero, an alphabet, the transducer and each rule's weight. */
    public static CaseRules read(Path file) {
        BinaryInput in = BinaryInput.open(file);
        in.readBelow(1);
        Alphabet alphabet = Alphabet.read(in);
        if (alphabet.symbol(CaseChoice.AS_GENERATED.tag()) == 0) {
            throw in.damaged();
        }
        Transducer transducer = Transducer.read(in, alphabet);
        List<Rule> rules = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            rules.add(new Rule(new RuleRef(rules.size() + 1, "", null), in.readWeight(), null));
        }
        return new CaseRules(alphabet, transducer, rules);
    }

    CaseAutomaton automaton() {
        return automaton;
    }

    List<Rule> all() {
        return rules;
    }
}
