package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Effect;
import org.pairwright.pair.effect.SentenceChange;

/** The candidates, sorted and filtered. The selection stays with them when their scores change. */
final class CandidateTable extends TableView<Candidate> {
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

    private final ObjectProperty<Optional<Candidate>> current = new SimpleObjectProperty<>(Optional.empty());
    private Listing listing = Listing.EMPTY;
    private Predicate<Candidate> filter = candidate -> true;
    private Set<Long> awaited = Set.of();
    private boolean isFilling;

    CandidateTable() {
        Controls.styled(Controls.named(this, "candidates", "Candidates"), "candidates", Styles.DENSE);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        addColumns();
        getSelectionModel().selectedItemProperty().addListener(changed -> announce());
        setSortPolicy(table -> {
            fill();
            return true;
        });
    }

    /** The candidate that was selected last. */
    ReadOnlyObjectProperty<Optional<Candidate>> currentProperty() {
        return current;
    }

    List<Candidate> selected() {
        return List.copyOf(getSelectionModel().getSelectedItems());
    }

    void show(Listing other) {
        listing = other;
        fill();
        refresh();
    }

    void filter(Predicate<Candidate> other) {
        filter = other;
        fill();
    }

    /** Selects the candidate as soon as it is listed. */
    void reveal(Candidate candidate) {
        awaited = Set.of(candidate.id());
    }

    /** Moves on from a single selected row, so that one key decides one candidate after another. */
    void advance() {
        int next = getSelectionModel().getSelectedIndex() + 1;
        if (getSelectionModel().getSelectedIndices().size() == 1
                && next < getItems().size()) {
            getSelectionModel().clearAndSelect(next);
            scrollTo(Math.max(0, next - 2));
        }
    }

    private void fill() {
        if (isFilling) {
            return;
        }
        isFilling = true;
        Stream<Candidate> shown = listing.candidates().stream().filter(filter);
        List<Candidate> rows = (getComparator() == null ? shown : shown.sorted(getComparator())).toList();
        boolean reveals = rows.stream().anyMatch(row -> awaited.contains(row.id()));
        Set<Long> ids =
                reveals ? awaited : selected().stream().map(Candidate::id).collect(Collectors.toSet());
        int place = Math.max(0, Math.min(getSelectionModel().getSelectedIndex(), rows.size() - 1));
        int[] kept = IntStream.range(0, rows.size())
                .filter(i -> ids.contains(rows.get(i).id()))
                .toArray();
        getSelectionModel().clearSelection();
        getItems().setAll(rows);
        getSelectionModel().selectIndices(kept.length == 0 ? place : kept[0], kept);
        if (reveals) {
            awaited = Set.of();
            scrollTo(kept[0]);
        }
        isFilling = false;
        announce();
    }

    private void announce() {
        if (!isFilling) {
            current.set(Optional.ofNullable(getSelectionModel().getSelectedItem()));
        }
    }

    private void addColumns() {
        Collator words = Collator.getInstance();
        text("Source", 135, candidate -> candidate.proposal().source().replace("#", ""))
                .setComparator(words::compare);
        text("Target", 135, candidate -> candidate.proposal().target().replace("#", ""))
                .setComparator(words::compare);
        text("Category", 90, candidate -> candidate.proposal().tags());
        text("Today", 135, candidate -> candidate.effect().map(Effect::today).orElse(""))
                .setComparator(words::compare);
        count("Changed", Effect::changed);
        count("Better", Effect::better);
        count("Worse", Effect::worse);
        measured("BLEU", Effect::bleuChange, SentenceChange::signed);
        column("Decision", 110, Comparator.comparing(Candidate::decision), CandidateTable::decision);
        column(
                "Recommendation",
                300,
                Comparator.comparing(Candidate::isRecommended).reversed(),
                this::recommendation);
    }

    private TableColumn<Candidate, String> text(String title, double width, Function<Candidate, String> value) {
        TableColumn<Candidate, String> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(value.apply(row.getValue())));
        getColumns().add(column);
        return column;
    }

    private void count(String title, ToDoubleFunction<Effect> value) {
        measured(title, value, number -> String.valueOf(Math.round(number)));
    }

    private void measured(String title, ToDoubleFunction<Effect> value, DoubleFunction<String> format) {
        Function<Candidate, Optional<Double>> number =
                candidate -> candidate.effect().map(value::applyAsDouble);
        column(
                        title,
                        85,
                        Comparator.comparing(
                                candidate -> number.apply(candidate).orElse(0.0)),
                        (cell, candidate) -> {
                            cell.setText(
                                    number.apply(candidate).map(format::apply).orElse(""));
                            cell.pseudoClassStateChanged(OUTDATED, listing.isOutdated(candidate));
                        })
                .getStyleClass()
                .add("number");
    }

    private static void decision(TableCell<?, ?> cell, Candidate candidate) {
        cell.setText(candidate.decision().label());
        cell.setGraphic(
                switch (candidate.decision()) {
                    case ACCEPTED -> icon(Feather.CHECK_CIRCLE, "gain");
                    case REJECTED -> icon(Feather.X_CIRCLE, "loss");
                    case PENDING -> icon(Feather.CIRCLE, "even");
                });
    }

    private void recommendation(TableCell<?, ?> cell, Candidate candidate) {
        Optional<Effect> effect = candidate.effect();
        if (effect.isEmpty() || listing.isOutdated(candidate)) {
            cell.setText(effect.isEmpty() ? "Not measured." : "Out of date since the last change.");
            cell.setGraphic(icon(Feather.CLOCK, "even"));
        } else {
            cell.setText((candidate.isRecommended() ? "Yes. " : "No. ")
                    + candidate.recommendation().orElseThrow().reason());
            cell.setGraphic(candidate.isRecommended() ? icon(Feather.THUMBS_UP, "gain") : icon(Feather.MINUS, "even"));
        }
    }

    private static FontIcon icon(Feather icon, String style) {
        return Controls.styled(new FontIcon(icon), style);
    }

    private TableColumn<Candidate, Candidate> column(
            String title, double width, Comparator<Candidate> order, BiConsumer<TableCell<?, ?>, Candidate> draw) {
        TableColumn<Candidate, Candidate> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setComparator(order);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(view -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Candidate candidate, boolean empty) {
                super.updateItem(candidate, empty);
                setText(null);
                setGraphic(null);
                if (candidate != null && !empty) {
                    draw.accept(this, candidate);
                }
            }
        });
        getColumns().add(column);
        return column;
    }
}
