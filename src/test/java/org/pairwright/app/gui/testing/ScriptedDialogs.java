package org.pairwright.app.gui.testing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.corpus.read.EncodingSample;

/** Answers as the test has said, and remembers what it was asked. */
public final class ScriptedDialogs implements Dialogs {
    public final List<Path> askedToSave = new ArrayList<>();
    public final List<Path> askedToShare = new ArrayList<>();
    public boolean allowsShared;
    public Unsaved unsavedAnswer = Unsaved.CANCEL;
    /** The files and folders that the user picks, in turn; when none is left, the user cancels. */
    public final Deque<Path> picks = new ArrayDeque<>();

    /** The encodings that the user picks, in turn; when none is left, the user takes what is offered. */
    public final Deque<Charset> encodings = new ArrayDeque<>();

    @Override
    public Optional<Charset> chooseEncoding(EncodingSample sample, Optional<Charset> earlier) {
        return Optional.ofNullable(encodings.poll()).or(() -> earlier);
    }

    @Override
    public Unsaved askAboutUnsaved(List<Path> files) {
        askedToSave.addAll(files);
        return unsavedAnswer;
    }

    @Override
    public boolean confirmShared(List<Path> files) {
        askedToShare.addAll(files);
        return allowsShared;
    }

    @Override
    public Optional<Path> chooseFile(String title, Path folder) {
        return Optional.ofNullable(picks.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title, Path folder) {
        return Optional.ofNullable(picks.poll());
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String name) {
        return Optional.ofNullable(picks.poll());
    }
}
