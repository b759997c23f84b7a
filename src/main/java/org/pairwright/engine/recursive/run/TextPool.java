package org.pairwright.engine.recursive.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.transfer.form.CasePattern;

/** Makes the texts of one program and does its work on them, remembering the answers within a bound. */
final class TextPool {
    /** An edit that doubles a variable at every word would otherwise fill the memory. */
    static final int LONGEST = 1 << 20;

    private static final int JOIN_BITS = 16;
    private static final int LONGEST_KEPT = 512;

    private record Join(PooledText left, PooledText right, PooledText result) {}

    private final Memo<PooledText> known = new Memo<>(PooledText::new);
    private final @Nullable Join[] joins = new Join[1 << JOIN_BITS];
    final PooledText empty = of("");
    final PooledText space = of(Blanks.SPACE);
    final WordSide nothing = new WordSide(empty, empty);
    private final PooledText[] casings = {of("aa"), of("Aa"), of("AA")};

    PooledText of(String value) {
        return known.get(value);
    }

    WordSide form(String value) {
        int tag = value.indexOf('<');
        return tag < 0
                ? new WordSide(of(value), empty)
                : new WordSide(of(value.substring(0, tag)), of(value.substring(tag)));
    }

    PooledText join(PooledText left, PooledText right) {
        if (right.isEmpty) {
            return left;
        } else if (left.isEmpty) {
            return right;
        }
        int slot = ((left.hash * 0x9E3779B9 + right.hash) * 0x85EBCA6B) >>> (Integer.SIZE - JOIN_BITS);
        Join join = joins[slot];
        return join != null && join.left == left && join.right == right ? join.result : joinAnew(left, right, slot);
    }

    private PooledText joinAnew(PooledText left, PooledText right, int slot) {
        if (left.value.length() + right.value.length() > LONGEST) {
            throw new RuleFailure("makes a text of over a million characters", "Check what it adds to its variables.");
        }
        PooledText result = of(left.value.concat(right.value));
        if (result.value.length() <= LONGEST_KEPT) {
            joins[slot] = new Join(left, right, result);
        }
        return result;
    }

    PooledText clip(PooledText lemma, PooledText ending, LinkedClip clip) {
        LinkedClip.Scope scope = clip.scope();
        if (scope == LinkedClip.Scope.ENDING) {
            return clip(ending, clip);
        } else if (scope == LinkedClip.Scope.WHOLE) {
            return clip(join(lemma, ending), clip);
        }
        PooledText found = clip(lemma, clip);
        return found.isEmpty && scope == LinkedClip.Scope.EITHER ? clip(ending, clip) : found;
    }

    private PooledText clip(PooledText text, LinkedClip clip) {
        @Nullable PooledText[] clips = text.clips;
        PooledText found = clip.index() < clips.length ? clips[clip.index()] : null;
        return found != null ? found : clipAnew(text, clip);
    }

    private PooledText clipAnew(PooledText text, LinkedClip clip) {
        String value = clip.part().in(text.value);
        PooledText found = value.length() == text.value.length() ? text : value.isEmpty() ? empty : of(value);
        @Nullable PooledText[] clips = text.clips;
        if (clip.index() >= clips.length) {
            clips = Arrays.copyOf(clips, (clip.index() | 3) + 1);
            text.clips = clips;
        }
        clips[clip.index()] = found;
        return found;
    }

    /** Gives {@code a.b} for {@code <a><b>}. */
    PooledText untagged(PooledText text) {
        PooledText found = text.untagged;
        if (found == null) {
            String value = text.value;
            found = text.tagStart == 0 && value.endsWith(">")
                    ? of(value.substring(1, value.length() - 1).replace("><", "."))
                    : text;
            text.untagged = found;
        }
        return found;
    }

    /** Gives aa, Aa or AA. */
    PooledText caseOf(PooledText text) {
        CasePattern casing = casing(text);
        return casings[casing == CasePattern.LOWER ? 0 : casing == CasePattern.TITLE ? 1 : 2];
    }

    private static CasePattern casing(PooledText text) {
        CasePattern found = text.casing;
        if (found == null) {
            found = CasePattern.of(text.value);
            text.casing = found;
        }
        return found;
    }

    PooledText inCaseOf(PooledText model, PooledText text) {
        if (model.isEmpty) {
            return text;
        }
        CasePattern casing = casing(model);
        PooledText found =
                casing == CasePattern.LOWER ? text.lower : casing == CasePattern.TITLE ? text.title : text.upper;
        if (found == null) {
            String value = CasePattern.copy(model.value, text.value, ApertiumRelease.V3_8);
            found = value.equals(text.value) ? text : of(value);
            if (casing == CasePattern.LOWER) {
                text.lower = found;
            } else if (casing == CasePattern.TITLE) {
                text.title = found;
            } else {
                text.upper = found;
            }
        }
        return found;
    }

    PooledText lower(PooledText text) {
        return inCaseOf(casings[0], text);
    }
}
