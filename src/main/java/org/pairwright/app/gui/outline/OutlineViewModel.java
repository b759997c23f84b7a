package org.pairwright.app.gui.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.RuleHits;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;

/** The outline of the document in front, filtered, as rows for a list. It follows the text and the caret. */
public final class OutlineViewModel {
    /** A group's heading, or one of its items. */
    sealed interface Row {}

    record Heading(String text, int count) implements Row {}

    record Entry(Outline.Item item) implements Row {}

    private final Session session;
    private final LatestWork work;
    private final ObservableValue<Once<SourceIndex>> index;
    private final ObservableValue<SourceLocation> caret;
    private final StringProperty filter = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<List<Row>> rows = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyIntegerWrapper current = new ReadOnlyIntegerWrapper(-1);

    private Outline shown = new Outline(List.of());
    /** The outline that the rows were filtered from. */
    private Outline whole = shown;

    public OutlineViewModel(Session session, ObservableValue<@Nullable Document> front) {
        this.session = session;
        work = new LatestWork(session.threads());
        index = front.flatMap(Document::indexProperty);
        caret = front.flatMap(Document::caretProperty);
        front.subscribe(document -> {
            filter.set("");
            work.cancel();
            show(new Outline(List.of()), new Outline(List.of()));
            refresh();
        });
        filter.subscribe((was, now) -> refresh());
        caret.subscribe(at -> follow());
    }

    StringProperty filterProperty() {
        return filter;
    }

    ReadOnlyObjectProperty<List<Row>> rowsProperty() {
        return rows.getReadOnlyProperty();
    }

    /** The row that the caret is in, or -1. */
    ReadOnlyIntegerProperty currentProperty() {
        return current.getReadOnlyProperty();
    }

    /** Changes with every edit; the view calls {@link #refresh} once the typing pauses. */
    ObservableValue<Once<SourceIndex>> text() {
        return index;
    }

    BooleanBinding hasFile() {
        return Bindings.createBooleanBinding(() -> index.getValue() != null, index);
    }

    ReadOnlyBooleanProperty busyProperty() {
        return work.busyProperty();
    }

    void refresh() {
        Once<SourceIndex> text = index.getValue();
        String query = filter.get();
        if (text != null) {
            work.submit(
                    () -> text.get().outline().filtered(query),
                    found -> show(text.get().outline(), found),
                    session::report);
        }
    }

    /** Empty while the counts are those of an older text, in which the rules began on other lines. */
    OptionalInt hitsOf(Outline.Item rule) {
        RuleHits hits = session.ruleHitsProperty().get();
        Set<Integer> counted =
                hits.byFile().getOrDefault(rule.at().file(), Map.of()).keySet();
        return whole.ruleLines().containsAll(counted) ? hits.of(rule.at()) : OptionalInt.empty();
    }

    void open(Row row) {
        if (row instanceof Entry entry) {
            session.openLocation(entry.item.at());
        }
    }

    /** Goes by the filter as it is now, which the rows may not have caught up with. */
    void openBest() {
        Once<SourceIndex> text = index.getValue();
        String query = filter.get();
        if (text != null) {
            session.threads()
                    .run(
                            () -> text.get().outline().best(query),
                            best -> best.ifPresent(item -> session.openLocation(item.at())),
                            session::report);
        }
    }

    private void show(Outline unfiltered, Outline outline) {
        whole = unfiltered;
        shown = outline;
        List<Row> all = new ArrayList<>();
        for (Outline.Group group : outline.groups()) {
            all.add(new Heading(group.heading(), group.items().size()));
            group.items().forEach(item -> all.add(new Entry(item)));
        }
        rows.set(all);
        follow();
    }

    private void follow() {
        SourceLocation at = caret.getValue();
        int firstRow = 1;
        for (Outline.Group group : shown.groups()) {
            int found = at == null ? -1 : group.indexAt(at.line());
            if (found >= 0) {
                current.set(firstRow + found);
                return;
            }
            firstRow += group.items().size() + 1;
        }
        current.set(-1);
    }
}
