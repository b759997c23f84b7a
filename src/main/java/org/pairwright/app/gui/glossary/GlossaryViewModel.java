package org.pairwright.app.gui.glossary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.sentences.EncodingQuestion;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.read.Terms;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Review;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** A glossary as it would be imported, read again whenever the user says how. Use it on the UI thread. */
public final class GlossaryViewModel {
    /**
     * What one reading gave.
     *
     * @param file absent if it could not be parsed
     * @param columns the table's, to choose from
     * @param languages the file's codes, to choose from
     */
    record Outcome(
            Optional<GlossaryFile> file,
            List<String> columns,
            List<String> languages,
            Optional<Glossary> glossary,
            List<Diagnostic> failure) {
        static Outcome failed(List<Diagnostic> failure) {
            return new Outcome(Optional.empty(), List.of(), List.of(), Optional.empty(), failure);
        }
    }

    private final Session session;
    private final Supplier<Review> review;
    private final Path path;
    private final Job reading;
    private final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(Outcome.failed(List.of()));

    private Encodings encodings;
    private Optional<GlossaryFile> parsed = Optional.empty();
    private List<String> languages;
    /** Empty until the user changes one. */
    private List<Integer> columns = List.of();

    private String defaultCategory = "";

    public GlossaryViewModel(Session session, Supplier<Review> review, Path path, Encodings encodings) {
        this.session = session;
        this.review = review;
        this.path = path;
        this.encodings = encodings;
        reading = session.newJob();
        languages = modeLanguages();
        read();
    }

    Path path() {
        return path;
    }

    List<String> modeLanguages() {
        Sides sides = new CorpusPicker(session).sides();
        return List.of(sides.sourceLanguage(), sides.targetLanguage());
    }

    ReadOnlyObjectProperty<Outcome> outcomeProperty() {
        return outcome;
    }

    ObservableValue<String> progress() {
        return reading.fractionProperty()
                .map(done -> "Reading…" + (done.doubleValue() > 0 ? " " + (int) (100 * done.doubleValue()) + "%" : ""));
    }

    ReadOnlyBooleanProperty busyProperty() {
        return reading.busyProperty();
    }

    /** Those of the source, the target, the category and the gender, as they are read now. */
    List<Integer> columns() {
        return outcome.get()
                .glossary()
                .map(glossary -> glossary.terms().columns())
                .filter(found -> !found.isEmpty())
                .orElse(columns.isEmpty() ? Collections.nCopies(4, Terms.NONE) : columns);
    }

    /** The file's codes for the source and the target, as they are read now. */
    List<String> languages() {
        return outcome.get()
                .glossary()
                .map(glossary -> glossary.terms().languages())
                .filter(found -> !found.isEmpty())
                .orElse(languages);
    }

    void chooseColumn(int role, int column) {
        columns = with(columns(), role, column);
        read();
    }

    void chooseLanguage(int side, String code) {
        languages = with(languages(), side, code);
        read();
    }

    void chooseDefaultCategory(String category) {
        defaultCategory = category;
        read();
    }

    void askForEncoding() {
        new EncodingQuestion(session).ask(List.of(path), file -> true, encodings, chosen -> {
            encodings = chosen;
            parsed = Optional.empty();
            read();
        });
    }

    void close() {
        reading.cancel();
    }

    /** Taking what the other side has makes the two change places. */
    private static <T> List<T> with(List<T> chosen, int place, T value) {
        List<T> changed = new ArrayList<>(chosen);
        if (place < 2 && changed.get(1 - place).equals(value)) {
            changed.set(1 - place, changed.get(place));
        }
        changed.set(place, value);
        return changed;
    }

    private void read() {
        boolean hasBothSides = !columns.isEmpty() && !columns.subList(0, 2).contains(Terms.NONE);
        Sides sides = new Sides(
                languages.get(0),
                languages.get(1),
                hasBothSides
                        ? columns.stream()
                                .map(column -> column == Terms.NONE ? "" : String.valueOf(column + 1))
                                .toList()
                        : List.of());
        Optional<GlossaryFile> known = parsed;
        Encodings named = encodings;
        String category = defaultCategory;
        reading.submit(
                progress -> outcome(known.orElseGet(() -> GlossaryFile.read(path, named)), sides, category, progress),
                read -> {
                    parsed = read.file();
                    outcome.set(read);
                },
                failure -> outcome.set(Outcome.failed(failure)));
    }

    private Outcome outcome(GlossaryFile file, Sides sides, String category, Progress progress) {
        Optional<Glossary> glossary = Optional.empty();
        List<Diagnostic> failure = List.of();
        try {
            glossary = Optional.of(review.get().entries().read(file, sides, category, progress));
        } catch (InputException e) {
            failure = e.diagnostics();
        }
        return new Outcome(Optional.of(file), file.columns(sides), file.languages(), glossary, failure);
    }
}
