package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.List;
import java.util.Set;

/** Analyses a word as several: each but the last tagged as a left part, and the last as a right part. */
final class Compounds {
    private static final int JOINT = '+';
    private static final int MOST_BRANCHES = Short.MAX_VALUE;

    private final Walk start;
    private final CaseMatching matching;
    private final int mostJoints;
    private final int leftTag;
    private final int rightTag;

    Compounds(Dictionary dictionary, CaseMatching matching, int mostJoints) {
        this.start = Walk.start(dictionary);
        this.matching = matching;
        this.mostJoints = mostJoints;
        leftTag = tagFor("only-L", dictionary.symbols());
        rightTag = tagFor("R", dictionary.symbols());
    }

    private static int tagFor(String role, SymbolTable symbols) {
        for (String beginning : List.of("<:co:", "<:compound:", "<@co:", "<@compound:", "<compound-")) {
            int symbol = symbols.symbol(beginning + role + ">");
            if (symbol != 0) {
                return symbol;
            }
        }
        return 0;
    }

    Set<Integer> tags() {
        return Set.copyOf(List.of(leftTag, rightTag));
    }

    boolean hasLeftPart(Walk walk) {
        return withoutLeftParts(walk).branches().size() < walk.branches().size();
    }

    /** A left part is no word by itself. */
    Walk withoutLeftParts(Walk walk) {
        return leftTag == 0 ? walk : walk.without(branch -> branch.wrote(leftTag));
    }

    /** The ways to split the word into the fewest parts. As in lt-proc, it is read by UTF-16 units. */
    Walk split(String word) {
        Walk walk = start;
        for (int i = 0; i < word.length() && walk.isAlive(); i++) {
            walk = (i == 0 ? walk : withNextParts(walk)).read(word.charAt(i), matching);
            if (walk.branches().size() > MOST_BRANCHES) {
                return Walk.DEAD;
            }
        }
        Walk whole = walk.without(branch -> !branch.wroteSince(rightTag, JOINT));
        int fewest = whole.branches().stream().mapToInt(Compounds::joints).reduce(mostJoints, Math::min);
        return whole.without(branch -> joints(branch) > fewest);
    }

    private Walk withNextParts(Walk walk) {
        ObjectArrayList<Branch> branches = new ObjectArrayList<>(walk.branches());
        for (Branch branch : walk.branches()) {
            if (branch.isFinal() && branch.wroteSince(leftTag, JOINT)) {
                for (Branch beginning : start.branches()) {
                    branches.add(branch.jumpTo(beginning, JOINT));
                }
            }
        }
        return new Walk(branches);
    }

    private static int joints(Branch branch) {
        int[] output = branch.output();
        int joints = 0;
        for (int i = 1; i < output.length - 1; i++) {
            joints += output[i] == JOINT ? 1 : 0;
        }
        return joints;
    }
}
