package org.pairwright.app.gui.pipeline;

/** The result to compare with. The half-typed states of an edit are of no use, so unsaved edits share one start. */
final class EarlierResult {
    private String start = "";
    private String last = "";
    private boolean wasSaved = true;

    /** Takes in a new result, and gives the one to show beside it; empty if there is no other. */
    String update(String result, boolean sameSentence, boolean isSaved) {
        if (!sameSentence || last.isEmpty()) {
            start = result;
        } else if (wasSaved && (!isSaved || !result.equals(last))) {
            start = last;
        }
        last = result;
        wasSaved = isSaved;
        return start.equals(result) ? "" : start;
    }
}
