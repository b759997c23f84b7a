package org.pairwright.app.gui.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.RuleHits;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;

/** The outline of the document in front, filtered, as rows for a list. It follows the text and the caret. */
final class OutlineViewModel {
    /** A group's heading, or one of its items. */
    sealed interface OutlineRow {}

    record HeadingRow(String text, int count) implements OutlineRow {}

    record ItemRow(Outline.Item item) implements OutlineRow {}

    private record FilteredOutline(Outline outline, Set<Integer> ruleLines) {}

    private final Session session;
    final Job work;
    /** Changes with every edit; the view calls {@link #refresh} once the typing pauses. */
    final ObservableValue<Once<SourceIndex>> index;

    private final ObservableValue<SourceLocation> caret;
    final StringProperty filter = new SimpleStringProperty("");
    final ObjectProperty<List<OutlineRow>> rows = new SimpleObjectProperty<>(List.of());
    /** The row that the caret is in, or -1. */
    final IntegerProperty current = new SimpleIntegerProperty(-1);

    private Outline shown = new Outline(List.of());
    /** Those of the outline that the rows were filtered from. */
    private Set<Integer> ruleLines = Set.of();

    OutlineViewModel(Session session, ObservableValue<@Nullable Document> front) {
        this.session = session;
        work = session.newJob();
        index = front.flatMap(Document::indexProperty);
        caret = front.flatMap(Document::caretProperty);
        front.subscribe(document -> {
            filter.set("");
            work.cancel();
            show(new FilteredOutline(new Outline(List.of()), Set.of()));
            refresh();
        });
        filter.subscribe((was, now) -> refresh());
        caret.subscribe(at -> follow());
    }

    void refresh() {
        Once<SourceIndex> text = index.getValue();
        String query = filter.get();
        if (text != null) {
            work.submit(
                    () -> new FilteredOutline(
                            text.get().outline().filtered(query),
                            text.get().outline().ruleLines()),
                    this::show);
        }
    }

    /** Empty while the counts are those of an older text, in which the rules began on other lines. */
    OptionalInt hitsOf(Outline.Item rule) {
        RuleHits hits = session.ruleHitsProperty().get();
        Set<Integer> counted =
                hits.byFile().getOrDefault(rule.at().file(), Map.of()).keySet();
        return ruleLines.containsAll(counted) ? hits.of(rule.at()) : OptionalInt.empty();
    }

    void open(OutlineRow row) {
        if (row instanceof ItemRow entry) {
            session.openLocation(entry.item.at());
        }
    }

    /** Goes by the filter as it is now, which the rows may not have caught up with. */
    void openBest() {
        Once<SourceIndex> text = index.getValue();
        String query = filter.get();
        if (text != null) {
            session.run(
                    () -> text.get().outline().best(query),
                    best -> best.ifPresent(item -> session.openLocation(item.at())));
        }
    }

    private void show(FilteredOutline found) {
        ruleLines = found.ruleLines();
        shown = found.outline();
        List<OutlineRow> all = new ArrayList<>();
        for (Outline.Group group : shown.groups()) {
            all.add(new HeadingRow(group.heading(), group.items().size()));
            group.items().forEach(item -> all.add(new ItemRow(item)));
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
