package org.pairwright.app.gui.pipeline;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** Traces the session's sentence again whenever it or the loaded mode changes. */
public final class PipelineViewModel {
    /** A word that the user picked, and the title of the stage that it is in. */
    record Picked(String stage, LexicalUnit word) {}

    /**
     * What is on show.
     *
     * @param result empty if the pipeline stops short, since what it gives then is stream text
     * @param before the sentence's result before the last edit that changed it; empty if none has
     */
    record Shown(String source, String result, String before, List<StageRow> stages, List<Diagnostic> failure) {
        static final Shown NOTHING = new Shown("", "", "", List.of(), List.of());
    }

    /** A trace keeps every word at every stage, which for a whole corpus would fill the memory. */
    static final int LONGEST_TEXT = 5_000;

    private final Session session;
    private final LatestWork tracing;
    private final ReadOnlyObjectWrapper<Shown> shown = new ReadOnlyObjectWrapper<>(Shown.NOTHING);
    private final ReadOnlyObjectWrapper<@Nullable Picked> picked = new ReadOnlyObjectWrapper<>();

    public PipelineViewModel(Session session) {
        this.session = session;
        tracing = new LatestWork(session.threads());
        session.sentenceProperty().addListener((property, was, now) -> trace());
        session.loadedProperty().subscribe(loaded -> trace());
    }

    ReadOnlyObjectProperty<Shown> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<@Nullable Picked> pickedProperty() {
        return picked.getReadOnlyProperty();
    }

    /** Picking the picked word again lets go of it. */
    void pick(Picked word) {
        picked.set(word.equals(picked.get()) ? null : word);
    }

    void pickNothing() {
        picked.set(null);
    }

    /** Whether the word comes from a source word that the picked one comes from. */
    boolean isLit(LexicalUnit word) {
        Picked chosen = picked.get();
        return chosen != null
                && !Collections.disjoint(
                        chosen.word().origin().words(), word.origin().words());
    }

    private void trace() {
        LoadedMode loaded = session.loadedProperty().get();
        String sentence = session.sentenceProperty().get();
        if (loaded == null || sentence.isBlank()) {
            tracing.cancel();
            show(Shown.NOTHING);
        } else {
            tracing.submit(
                    () -> traced(loaded, sentence),
                    this::show,
                    failure -> show(new Shown(sentence, "", "", List.of(), failure)));
        }
    }

    private static Shown traced(LoadedMode loaded, String sentence) {
        if (sentence.length() > LONGEST_TEXT) {
            throw new InputException(
                    "This text is too long to trace.",
                    "Keep a few sentences here, and give whole files to \"pairwright translate\".");
        }
        Trace trace = loaded.pipeline().trace(sentence);
        return new Shown(sentence, loaded.complete() ? trace.result() : "", "", StageRow.allOf(trace), List.of());
    }

    private void show(Shown next) {
        Shown last = shown.get();
        boolean sameSentence = last.source().equals(next.source());
        String before = last.result().equals(next.result()) ? last.before() : last.result();
        shown.set(new Shown(next.source(), next.result(), sameSentence ? before : "", next.stages(), next.failure()));
        Picked was = picked.get();
        picked.set(sameSentence && was != null ? successor(was, next).orElse(null) : null);
    }

    /** The picked word as it is after an edit, so that the user can watch it change. */
    private static Optional<Picked> successor(Picked was, Shown next) {
        return next.stages().stream()
                .filter(stage -> stage.title().equals(was.stage()))
                .flatMap(StageRow::words)
                .filter(word -> word.origin().equals(was.word().origin()))
                .min(Comparator.comparing(word -> !word.equals(was.word())))
                .map(word -> new Picked(was.stage(), word));
    }
}
