package org.pairwright.app.gui.needs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.dictionary.dix.Direction;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.Need;
import org.pairwright.source.Diagnostic;

/** The loaded mode's needs that are worth a banner now, and the actions that meet them. */
public final class NeedsViewModel {
    private final Session session;
    private final Consumer<Runnable> afterSaving;
    private final LatestWork making;
    private final Set<Need> putOff = new HashSet<>();
    private final ReadOnlyObjectWrapper<List<Need>> needs = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper progress = new ReadOnlyStringWrapper("");

    /** {@code afterSaving} saves all edits and then goes on; make reads only what is on disk. */
    public NeedsViewModel(Session session, Consumer<Runnable> afterSaving) {
        this.session = session;
        this.afterSaving = afterSaving;
        making = new LatestWork(session.threads());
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

    void chooseSource(Need.Source need, Direction direction, String variant) {
        session.dialogs()
                .chooseFile(
                        "The source of " + need.binary().getFileName(),
                        need.binary().getParent())
                .ifPresent(source ->
                        change(pair -> pair.rememberSource(need.binary(), source, direction, variant.strip())));
    }

    void make(Need.Make need) {
        Consumer<String> printed = line -> session.threads().ui().execute(() -> progress.set(line));
        progress.set("");
        afterSaving.accept(() -> making.submit(
                () -> OutsideCommand.of(
                                List.of(
                                        "make",
                                        need.folder().relativize(need.built()).toString()),
                                need.folder())
                        .run(printed),
                this::made,
                session::report));
    }

    private void made(OutsideCommand.Result result) {
        if (!result.succeeded()) {
            List<String> lines = result.lines();
            String last = String.join("\n", lines.subList(Math.max(0, lines.size() - 4), lines.size()));
            session.report(List.of(Diagnostic.error(null, "make failed. Its last words were:\n" + last, "")));
        }
        session.filesChanged();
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
        needs.set((loaded == null ? Stream.<Need>empty() : loaded.needs().stream())
                .filter(need -> !putOff.contains(need) && !(need instanceof Need.Make make && !make.outdated()))
                .sorted(Comparator.comparing(need -> need.diagnostic().severity()))
                .toList());
    }
}
