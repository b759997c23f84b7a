package org.pairwright.app.gui.needs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.Need;

/** The loaded mode's needs that are worth a banner now, and the actions that meet them. */
public final class NeedsViewModel {
    private final Session session;
    private final Consumer<Runnable> afterSaving;
    private final LatestWork making;
    private final LatestWork sifting;
    private final Set<Need> putOff = new HashSet<>();
    private final ReadOnlyObjectWrapper<List<Need>> needs = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper progress = new ReadOnlyStringWrapper("");

    /** {@code afterSaving} saves all edits and then goes on; make reads only what is on disk. */
    public NeedsViewModel(Session session, Consumer<Runnable> afterSaving) {
        this.session = session;
        this.afterSaving = afterSaving;
        making = new LatestWork(session.threads());
        sifting = new LatestWork(session.threads());
        session.pairProperty().subscribe(pair -> {
            putOff.clear();
            making.cancel();
        });
        session.loadedProperty().subscribe(loaded -> update());
    }

    /** Those that stop the pipeline come first. */
    ReadOnlyObjectProperty<List<Need>> needsProperty() {
        return needs.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty makingProperty() {
        return making.busyProperty();
    }

    /** The last line that make printed. */
    ReadOnlyStringProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    void putOff(Need need) {
        putOff.add(need);
        update();
    }

    void allow(Need.Consent consent) {
        change(pair -> pair.allow(consent));
    }

    void checkAgain() {
        session.filesChanged();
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
        Pair pair = Objects.requireNonNull(session.pairProperty().get());
        Runnable make = () -> pair.make(need, line -> session.threads().ui().execute(() -> progress.set(line)));
        progress.set("");
        afterSaving.accept(
                () -> making.submit(Executors.callable(make), done -> session.filesChanged(), session::report));
    }

    void cancelMake() {
        making.cancel();
    }

    private void change(Consumer<Pair> change) {
        Pair pair = Objects.requireNonNull(session.pairProperty().get());
        session.threads()
                .run(Executors.callable(() -> change.accept(pair)), done -> session.filesChanged(), session::report);
    }

    private void update() {
        LoadedMode loaded = session.loadedProperty().get();
        List<Need> all = loaded == null
                ? List.of()
                : loaded.needs().stream().filter(need -> !putOff.contains(need)).toList();
        sifting.submit(
                () -> all.stream()
                        .sorted(Comparator.comparing(need -> need.diagnostic().severity()))
                        .toList(),
                needs::set,
                session::report);
    }
}
