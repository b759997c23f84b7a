package org.pairwright.engine.selection;

import org.jspecify.annotations.Nullable;

/**
 * What a match does to one word, linked to what it does to earlier ones. Words that are only context have none.
 *
 * @param position the word's place in the run
 */
record WordAction(long position, int action, @Nullable WordAction earlier) {
    /**
     * Orders two ways of matching the same words by their actions' keys, word by word. Native counts only the first way
     * in this order.
     */
    static int compare(@Nullable WordAction one, @Nullable WordAction other, Actions actions) {
        int order = 0;
        WordAction left = one;
        WordAction right = other;
        while (left != null || right != null) {
            long position = Math.max(left == null ? -1 : left.position, right == null ? -1 : right.position);
            int leftAction = Actions.SKIP;
            int rightAction = Actions.SKIP;
            if (left != null && left.position == position) {
                leftAction = left.action;
                left = left.earlier;
            }
            if (right != null && right.position == position) {
                rightAction = right.action;
                right = right.earlier;
            }
            if (leftAction != rightAction) {
                order = actions.compare(leftAction, rightAction);
            }
        }
        return order;
    }
}
