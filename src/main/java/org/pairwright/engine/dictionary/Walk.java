package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.source.InputException;

/** Every way through a dictionary for the input so far, in lt-proc's order. It is immutable. */
final class Walk {
    static final Walk DEAD = new Walk(new ObjectArrayList<>());

    /** Each capital can double the branches of a regular expression, so from here on case must match. */
    private static final int MOST_FOR_EITHER_CASE = 1 << 16;
    /** Only a loop that reads nothing, or boundless ambiguity, gets this far. */
    private static final int MOST_BRANCHES = 1 << 21;

    /** Not any {@code List}, so that the quick compiler can inline its calls. */
    private final ObjectArrayList<Branch> branches;

    /** The list is not copied. */
    Walk(ObjectArrayList<Branch> branches) {
        this.branches = branches;
    }

    static Walk start(Dictionary dictionary) {
        ObjectArrayList<Branch> starts = new ObjectArrayList<>();
        for (Section section : dictionary.sections()) {
            starts.add(Branch.start(section));
        }
        return slidOn(starts);
    }

    List<Branch> branches() {
        return branches;
    }

    boolean isAlive() {
        return !branches.isEmpty();
    }

    boolean isFinal() {
        return ending() != null;
    }

    /** The type of section that counts among those with an entry that ends here, or null when none ends. */
    @Nullable
    SectionType ending() {
        SectionType ending = null;
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            if (branch.isFinal() && (ending == null || branch.section().type().compareTo(ending) < 0)) {
                ending = branch.section().type();
            }
        }
        return ending;
    }

    /** Whether the symbol is a capital that may also match as a small letter. */
    boolean mayLower(int symbol, CaseMatching matching) {
        return !insistsOnCase(matching) && LetterCase.isCapital(symbol);
    }

    boolean insistsOnCase(CaseMatching matching) {
        return matching == CaseMatching.EXACT || branches.size() >= MOST_FOR_EITHER_CASE;
    }

    /** Reads a symbol. Nothing matches 0, which stands for an unknown tag or the end of the text. */
    Walk read(int symbol, CaseMatching matching) {
        if (symbol == 0 || branches.isEmpty()) {
            return DEAD;
        }
        boolean lowering = mayLower(symbol, matching);
        int small = lowering ? Unicode.lower(symbol) : symbol;
        boolean copying = lowering && matching == CaseMatching.COPYING;
        int smallWrittenAs = copying ? symbol : small;
        ObjectArrayList<Branch> next = new ObjectArrayList<>(branches.size() + 2);
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            boolean found = follow(branch, symbol, false, small, smallWrittenAs, next);
            if (small != symbol && !(found && matching == CaseMatching.CAREFUL)) {
                follow(branch, small, true, small, smallWrittenAs, next);
            }
            if (copying) { // lt-proc takes these arcs twice, which shows in the order of equally heavy outputs
                follow(branch, small, true, small, smallWrittenAs, next);
            }
        }
        return slidOn(next);
    }

    /** Reads a symbol or, inexactly, its small letter or the wildcard. An arc that writes the wildcard writes the symbol. */
    Walk readOrWildcard(int symbol, CaseMatching matching, int wildcard) {
        int small = symbol > 0 && !insistsOnCase(matching) ? Unicode.lower(symbol) : symbol;
        ObjectArrayList<Branch> next = new ObjectArrayList<>(branches.size() + 2);
        int written = wildcard == 0 ? 0 : symbol;
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            follow(branch, symbol, false, wildcard, written, next);
            if (small != symbol) {
                follow(branch, small, true, wildcard, written, next);
            }
            if (wildcard != 0) {
                follow(branch, wildcard, true, wildcard, written, next);
            }
        }
        return slidOn(next);
    }

    /** Reads a symbol or, inexactly, any of the others. */
    Walk readAny(int symbol, SortedSet<Integer> others) {
        ObjectArrayList<Branch> next = new ObjectArrayList<>(branches.size() + 2);
        for (Branch branch : branches) {
            follow(branch, symbol, false, 0, 0, next);
            for (int other : others) {
                if (other != symbol) {
                    follow(branch, other, true, 0, 0, next);
                }
            }
        }
        return slidOn(next);
    }

    Walk without(Predicate<Branch> unwanted) {
        ObjectArrayList<Branch> kept = new ObjectArrayList<>(branches);
        return kept.removeIf(unwanted) ? new Walk(kept) : this;
    }

    /** The same walk in less memory: without the branches that can neither end nor read. */
    Walk compact() {
        if (branches.isEmpty() || branches.size() >= MOST_FOR_EITHER_CASE) {
            return this;
        }
        ObjectArrayList<Branch> kept = new ObjectArrayList<>(branches.size());
        for (Branch branch : branches) {
            if (!branch.section().isPassage(branch.state())) {
                kept.add(branch);
            }
        }
        kept.trim();
        return new Walk(kept);
    }

    private static boolean follow(
            Branch branch, int input, boolean inexactly, int replaced, int replacement, ObjectArrayList<Branch> next) {
        Section section = branch.section();
        int first = section.firstArc(branch.state(), input);
        int end = section.firstArc(branch.state() + 1);
        int arc = first;
        for (; arc < end && section.input(arc) == input; arc++) {
            int output = section.output(arc);
            add(next, branch.follow(arc, output == replaced ? replacement : output, inexactly));
        }
        return arc > first;
    }

    /** Adds, breadth first, the branches that arcs without input lead to. */
    private static Walk slidOn(ObjectArrayList<Branch> branches) {
        for (int i = 0; i < branches.size(); i++) {
            Branch branch = branches.get(i);
            Section section = branch.section();
            if (!section.slides(branch.state())) {
                continue;
            }
            int end = section.firstArc(branch.state() + 1);
            for (int arc = section.firstArc(branch.state(), 0); arc < end && section.input(arc) == 0; arc++) {
                add(branches, branch.slide(arc));
            }
        }
        return branches.isEmpty() ? DEAD : new Walk(branches);
    }

    private static void add(ObjectArrayList<Branch> branches, Branch branch) {
        if (branches.size() == MOST_BRANCHES) {
            throw new InputException(
                    "The dictionary gives millions of readings for one word.",
                    "Look for a regular expression that repeats something empty or ambiguous.");
        }
        branches.add(branch);
    }
}
