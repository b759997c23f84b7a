package org.pairwright.engine.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.TraceSink;

/** One run of the tagger: it takes analysed words, and prints them as soon as their readings are settled. */
final class TaggerRun {
    /** With fewer parts waiting than this, it is not worth looking for an early answer. */
    private static final int LONG_WAIT = 64;

    private record Waiting(String blank, AnalysedWord word, WordPart part, Origin origin) {}

    private final TaggerModel model;
    private final MixedOutput out;
    private final @Nullable TaggerNotices notices;
    private final Lattice lattice;
    private final List<Waiting> waiting = new ArrayList<>();
    private final IntArrayList path = new IntArrayList();
    /**
     * The class of unknown words, which also stands in for unseen classes. Native narrows it for good whenever an unseen
     * class fits inside a smaller one.
     */
    private int openClass;

    TaggerRun(TaggerModel model, MixedOutput out, TraceSink trace) {
        this.model = model;
        this.out = out;
        notices = trace.isOn() ? new TaggerNotices(model, trace) : null;
        lattice = new Lattice(model);
        openClass = model.classes().open();
    }

    void add(String blank, AnalysedWord word, Origin origin) {
        if (word.certainForm() != null && waiting.isEmpty()) {
            lattice.restartAfter(word.certainLabel());
            if (printBlank(blank)) {
                out.word(word.certainForm(), origin);
            }
            return;
        }
        List<WordPart> parts = word.parts();
        for (int i = 0; i < parts.size(); i++) {
            add(new Waiting(i == 0 ? blank : "", word, parts.get(i), origin));
        }
    }

    /** What follows begins a sentence. */
    void restart() {
        lattice.restartAfter(model.sentenceEnd());
    }

    private void add(Waiting next) {
        WordPart part = next.part();
        int[] labels = part.isUnknown() ? model.classes().labels(openClass) : part.labels();
        boolean trained = part.ambiguityClass() != AmbiguityClasses.UNSEEN;
        lattice.addColumn(labels, trained ? part.ambiguityClass() : standInFor(next));
        waiting.add(next);
        if (labels.length == 1) {
            lattice.settle(path);
            printPath();
            waiting.clear();
        } else if (waiting.size() > LONG_WAIT && lattice.settleAllButLast(path)) {
            printPath();
            waiting.subList(0, waiting.size() - 1).clear();
        }
    }

    private int standInFor(Waiting unseen) {
        AmbiguityClasses classes = model.classes();
        int nearest = unseen.part().nearestClass();
        if (nearest != AmbiguityClasses.UNSEEN && classes.labels(nearest).length < classes.labels(openClass).length) {
            openClass = nearest;
            if (notices != null) {
                notices.narrowed(unseen.word(), unseen.part(), openClass);
            }
        }
        return openClass;
    }

    private void printPath() {
        for (int i = 0; i < path.size(); i++) {
            print(waiting.get(i), path.getInt(path.size() - 1 - i));
        }
    }

    /** Gives whether the word after it is printed too. Without -z, native stops at a NUL in the blank. */
    private boolean printBlank(String blank) {
        out.blank(blank);
        return Blanks.isSpace(blank) || blank.indexOf('\0') < 0;
    }

    private void print(Waiting next, int label) {
        if (!printBlank(next.blank()) || label == model.streamEnd()) {
            return;
        }
        if (next.part().isWholeWord()) {
            out.word(next.part().form(label), next.origin());
        } else {
            out.print(next.part().text(label), next.origin());
        }
        if (notices != null) {
            notices.chosen(next.word(), next.part(), label);
        }
    }
}
