package org.pairwright.app.gui.needs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.Need;

/** The loaded mode's needs that are worth a banner now, and the actions that meet them. */
public final class NeedsViewModel {
    final Session session;
    final Job making;

    /** Those that stop the pipeline come first. */
    final ObservableList<Need> needs = FXCollections.observableArrayList();

    /** The last line that make printed. */
    final StringProperty lastLine = new SimpleStringProperty("");

    private final Consumer<Runnable> afterSaving;
    private final Job sorting;
    private final Set<Need> putOff = new HashSet<>();

    /** {@code afterSaving} saves all edits and then goes on; make reads only what is on disk. */
    public NeedsViewModel(Session session, Consumer<Runnable> afterSaving) {
        this.session = session;
        this.afterSaving = afterSaving;
        making = session.newJob();
        sorting = session.newJob();
        session.pairProperty().subscribe(pair -> {
            putOff.clear();
            making.cancel();
        });
        session.loadedProperty().subscribe(loaded -> update());
    }

    void putOff(Need need) {
        putOff.add(need);
        update();
    }

    void allow(Need.Consent consent) {
        change(pair -> pair.allow(consent));
    }

    void chooseSource(Need.Source need, boolean rightToLeft, String variant) {
        session.dialogs()
                .chooseFile(
                        "The source of " + need.binary().getFileName(),
                        need.binary().getParent())
                .ifPresent(source ->
                        change(pair -> pair.rememberSource(need.binary(), source, rightToLeft, variant.strip())));
    }

    void make(Need.Make need) {
        Pair pair = session.pair().orElseThrow();
        Runnable make = () -> pair.make(need, line -> session.threads().ui().execute(() -> lastLine.set(line)));
        lastLine.set("");
        afterSaving.accept(() -> making.submit(Executors.callable(make), done -> session.filesChanged()));
    }

    private void change(Consumer<Pair> change) {
        session.pair().ifPresent(pair -> session.execute(() -> change.accept(pair), session::filesChanged));
    }

    /** A need's diagnostic looks at the disk, so sorting is a worker's job. */
    private void update() {
        List<Need> all = new ArrayList<>(session.loaded().map(LoadedMode::needs).orElse(List.of()));
        all.removeAll(putOff);
        Comparator<Need> errorsFirst =
                Comparator.comparing(need -> need.diagnostic().severity());
        sorting.submit(() -> all.stream().sorted(errorsFirst).toList(), sorted -> {
            if (!sorted.equals(needs)) {
                needs.setAll(sorted);
            }
        });
    }
}
