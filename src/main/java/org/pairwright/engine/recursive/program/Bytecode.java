package org.pairwright.engine.recursive.program;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/** One action in bytecode, with the places in the source that its instructions came from. */
public final class Bytecode {
    private final String ops;
    private final boolean isSound;
    private final Map<Integer, Integer> farJumps;
    private final Map<Integer, CharSequence> tests;
    private final int[] offsets;
    private final List<SourceLocation> places;

    /**
     * @param farJumps by the offset of its number, each distance that is too great for a character
     * @param offsets ascending, where the code of each of the places begins; the last place is the rule's
     * @param tests by the offset that follows its code, each condition as it is written
     */
    public Bytecode(
            String ops,
            Map<Integer, Integer> farJumps,
            int[] offsets,
            List<SourceLocation> places,
            Map<Integer, CharSequence> tests,
            boolean isSound) {
        this.ops = ops;
        this.farJumps = farJumps;
        this.offsets = offsets;
        this.places = places;
        this.tests = tests;
        this.isSound = isSound;
    }

    /** Whether it is known that each jump lands on an instruction. Other code must be checked before it is run. */
    public boolean isSound() {
        return isSound;
    }

    public String ops() {
        return ops;
    }

    /** Where the jump at this offset lands. */
    public int target(int jump) {
        if (ops.charAt(jump) == RtxOpcode.LONG_JUMP) {
            return jump + 3 + (ops.charAt(jump + 1) << Character.SIZE | ops.charAt(jump + 2));
        }
        Integer far = farJumps.isEmpty() ? null : farJumps.get(jump + 1);
        return jump + 2 + (far == null ? ops.charAt(jump + 1) : far);
    }

    /** Null for code that exists only compiled. */
    public @Nullable SourceLocation placeOf(int offset) {
        int found = Arrays.binarySearch(offsets, offset);
        int index = found < 0 ? -found - 2 : found;
        return index < 0 ? null : places.get(index);
    }

    /** The linguist's condition that decides the jump at this offset. Null for a jump that the compiler added. */
    public @Nullable CharSequence testBefore(int jump) {
        return tests.get(jump);
    }

    boolean isSameAs(Bytecode other) {
        return ops.equals(other.ops) && farJumps.equals(other.farJumps);
    }
}
