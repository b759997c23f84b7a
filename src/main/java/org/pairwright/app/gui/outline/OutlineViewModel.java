package org.pairwright.app.gui.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.pairwright.app.gui.editor.LazyIndex;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Outline;
import org.pairwright.source.SourceLocation;

/** The outline of the document in front, filtered, as rows for a list. It follows the text and the caret. */
public final class OutlineViewModel {
    /** A group's heading, or one of its items. */
    sealed interface Row {}

    record Heading(String text, int count) implements Row {}

    record Entry(Outline.Item item) implements Row {}

    private final Session session;
    private final LatestWork work;
    private final ObservableValue<LazyIndex> index;
    private final ObservableValue<SourceLocation> caret;
    private final StringProperty filter = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<List<Row>> rows = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyIntegerWrapper current = new ReadOnlyIntegerWrapper(-1);

    public OutlineViewModel(Session session, ObservableValue<@Nullable Document> front) {
        this.session = session;
        work = new LatestWork(session.threads());
        index = front.flatMap(Document::indexProperty);
        caret = front.flatMap(Document::caretProperty);
        front.subscribe(document -> {
            work.cancel();
            rows.set(List.of());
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
    ObservableValue<LazyIndex> text() {
        return index;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return work.busyProperty();
    }

    void refresh() {
        LazyIndex text = index.getValue();
        String query = filter.get();
        if (text != null) {
            work.submit(
                    () -> rowsOf(Outline.of(text.get()).filtered(query)),
                    found -> {
                        rows.set(found);
                        follow();
                    },
                    session::report);
        }
    }

    void open(Row row) {
        if (row instanceof Entry entry) {
            session.openLocation(entry.item.at());
        }
    }

    void openFirst() {
        rows.get().stream().filter(Entry.class::isInstance).findFirst().ifPresent(this::open);
    }

    private static List<Row> rowsOf(Outline outline) {
        List<Row> rows = new ArrayList<>();
        for (Outline.Group group : outline.groups()) {
            rows.add(new Heading(group.heading(), group.items().size()));
            group.items().forEach(item -> rows.add(new Entry(item)));
        }
        return rows;
    }

    private void follow() {
        SourceLocation at = caret.getValue();
        List<Row> shown = rows.get();
        current.set(IntStream.range(0, at == null ? 0 : shown.size())
                .filter(row -> shown.get(row) instanceof Entry entry && entry.item.covers(at.line()))
                .findFirst()
                .orElse(-1));
    }
}
