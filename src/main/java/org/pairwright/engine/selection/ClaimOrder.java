package org.pairwright.engine.selection;

import java.util.Collections;
import java.util.List;

/**
 * Puts claims in order, heaviest first, with ties where native leaves them. Its sort keeps ties in place up to 16
 * items; longer lists it first splits round the median of three, which moves them.
 */
final class ClaimOrder {
    private static final int LONGEST_UNSPLIT = 16;

    private ClaimOrder() {}

    static void sort(List<Ballot.Claim> claims) {
        split(claims, 0, claims.size());
        for (int next = 1; next < claims.size(); next++) {
            for (int i = next; i > 0 && isHeavier(claims, i, i - 1); i--) {
                Collections.swap(claims, i, i - 1);
            }
        }
    }

    private static void split(List<Ballot.Claim> claims, int from, int to) {
        if (to - from <= LONGEST_UNSPLIT) {
            return;
        }
        Collections.swap(claims, from, median(claims, from + 1, (from + to) / 2, to - 1));
        int left = from;
        int right = to;
        while (left < right) {
            do {
                left++;
            } while (left < to - 1 && isHeavier(claims, left, from));
            do {
                right--;
            } while (isHeavier(claims, from, right));
            if (left < right) {
                Collections.swap(claims, left, right);
            }
        }
        split(claims, from, left);
        split(claims, left, to);
    }

    private static int median(List<Ballot.Claim> claims, int first, int middle, int last) {
        if (isHeavier(claims, first, middle)) {
            if (isHeavier(claims, middle, last)) {
                return middle;
            }
            return isHeavier(claims, first, last) ? last : first;
        }
        if (isHeavier(claims, first, last)) {
            return first;
        }
        return isHeavier(claims, middle, last) ? last : middle;
    }

    private static boolean isHeavier(List<Ballot.Claim> claims, int one, int other) {
        return claims.get(one).weight() > claims.get(other).weight();
    }
}
