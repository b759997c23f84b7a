package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.review.ActionQueue.Notice;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.GoldReport;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CsvExport;
import org.pairwright.learn.table.Listing;
import org.pairwright.source.AtomicFiles;

/** The gold list, and how the candidates do against it. Use it on the UI thread. */
final class GoldViewModel {
    /** Whether the report is in sight, and so worth keeping up to date. */
    final BooleanProperty wanted = new SimpleBooleanProperty();

    /** Whether the table keeps to the candidates that are counted. */
    final BooleanProperty narrows = new SimpleBooleanProperty();

    private final Session session;
    private final ReviewViewModel model;
    private final ActionQueue queue;
    private final Job reporting;
    private final ObjectProperty<Optional<GoldReport>> report = new SimpleObjectProperty<>(Optional.empty());

    GoldViewModel(Session session, ReviewViewModel model, ActionQueue queue, Arrangement arrangement) {
        this.session = session;
        this.model = model;
        this.queue = queue;
        reporting = session.newJob();
        wanted.subscribe(now -> refresh());
        model.listingProperty().subscribe(listing -> refresh());
        model.closed().listen(other -> {
            reporting.cancel();
            report.set(Optional.empty());
        });
        Runnable narrow = () -> arrangement.among.set(
                report.get().filter(known -> narrows.get()).map(GoldReport::relevant));
        narrows.subscribe(now -> narrow.run());
        report.subscribe(now -> narrow.run());
        arrangement.among.subscribe((was, now) -> narrows.set(now.isPresent()));
    }

    ReadOnlyObjectProperty<Optional<GoldReport>> reportProperty() {
        return report;
    }

    /** An empty mark takes them off the list. */
    void mark(List<Candidate> candidates, Optional<GoldMark> mark) {
        List<GoldList.Entry> entries = candidates.stream()
                .flatMap(each -> each.proposal().asGoldEntry().stream())
                .toList();
        if (entries.isEmpty()) {
            queue.tell(Notice.of("The gold list holds entries alone."));
        } else {
            markEntries(entries, mark);
        }
    }

    void markEntries(List<GoldList.Entry> entries, Optional<GoldMark> mark) {
        String what = entries.size() == 1 ? entries.get(0).readable() : entries.size() + " entries";
        change(
                (list, review) -> {
                    list.mark(entries, mark);
                    return Notice.of(mark.map(each -> each.label() + ": " + what + ".")
                            .orElse("Took " + what + " off the gold list."));
                },
                () -> {});
    }

    void add(List<String> cells, Runnable added) {
        change(
                (list, review) -> Notice.of("Correct: "
                        + list.add(cells.get(0), cells.get(1), cells.get(2), review)
                                .readable() + "."),
                added);
    }

    void add(Glossary glossary) {
        change(
                (list, review) ->
                        Notice.of("New to the gold list: " + list.add(glossary).added() + "."),
                () -> {});
    }

    void export() {
        OutputGuard guard = session.outputGuard();
        session.dialogs()
                .chooseFileToSave("Export the gold list", session.modeProperty().get() + "-gold.csv")
                .ifPresent(file -> change(
                        (list, review) -> {
                            AtomicFiles.write(guard.check(file), CsvExport.of(list));
                            return Notice.of("Wrote " + file.getFileName() + ".");
                        },
                        () -> {}));
    }

    /** None drops the sample. */
    void drawSample(int size) {
        change(
                (list, review) -> {
                    list.drawSample(size, review);
                    return Notice.of(
                            size == 0
                                    ? "Dropped the sample."
                                    : "Mark the sample's candidates with G or X, and type in the entries that they lack.");
                },
                () -> narrows.set(size > 0));
    }

    private void change(BiFunction<GoldList, Review, Notice> work, Runnable then) {
        queue.perform(review -> work.apply(review.gold(), review), notice -> {
            then.run();
            model.reloadRemarks();
            return notice;
        });
    }

    private void refresh() {
        Listing listing = model.listingProperty().get();
        model.reviews()
                .filter(now -> wanted.get())
                .ifPresent(now -> reporting.submit(
                        () -> Optional.of(GoldReport.of(now.get(), listing.candidates())),
                        report::set,
                        model.obstaclesProperty()::set));
    }
}
