package org.pairwright.app.gui.review;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.sentences.JudgingPane;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.Opinion;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.source.Quantity;

/** One column of one candidate. The table's items only say which candidate it is; the cell shows it as it is now. */
final class CandidateCell extends TableCell<CandidateRow, CandidateRow> {
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");
    private static final PseudoClass REPEATED = PseudoClass.getPseudoClass("repeated");
    private static final Set<Column> SCORES =
            Set.of(Column.TODAY, Column.CHANGED, Column.BETTER, Column.WORSE, Column.BLEU, Column.RECOMMENDED);

    private final Column column;
    private final CandidateTable table;
    private final ReviewViewModel model;
    private final FontIcon icon = new FontIcon();
    private final ChangeListener<Object> redraw = (property, was, now) -> draw();

    CandidateCell(Column column, CandidateTable table, ReviewViewModel model) {
        this.column = column;
        this.table = table;
        this.model = model;
        model.listingProperty().addListener(new WeakChangeListener<>(redraw));
        model.circumstancesProperty().addListener(new WeakChangeListener<>(redraw));
        Hover.explain(this, () -> current().map(this::explanation).orElse(""));
    }

    @Override
    protected void updateItem(@Nullable CandidateRow row, boolean empty) {
        super.updateItem(row, empty);
        draw();
    }

    @Override
    protected boolean isItemChanged(CandidateRow was, CandidateRow now) {
        return true;
    }

    private Optional<CandidateRow> current() {
        return isEmpty() || getItem() == null
                ? Optional.empty()
                : model.listingProperty().get().find(getItem().id());
    }

    private void draw() {
        Optional<CandidateRow> current = current();
        String text = current.map(this::text).orElse("");
        setText(text);
        setStyle(ScriptText.fontFor(text));
        setGraphic(current.flatMap(this::icon).orElse(null));
        pseudoClassStateChanged(
                OUTDATED,
                SCORES.contains(column) && current.filter(this::isOutdated).isPresent());
        pseudoClassStateChanged(
                REPEATED, column.equals(CandidateColumns.KEYS.get(0)) && table.continuesGroup(getIndex()));
    }

    private String text(CandidateRow row) {
        Candidate candidate = row.candidate();
        if (column.equals(Column.RECOMMENDED)) {
            String advice = candidate.recommendation().isEmpty() ? "" : candidate.isRecommended() ? "Yes. " : "No. ";
            return (caveat(candidate, model.circumstancesProperty().get().state()) + advice + candidate.reason())
                    .strip();
        }
        if (column.equals(Column.GOLD)) {
            return row.gold()
                    .map(mark -> mark == GoldMark.CORRECT ? "correct" : "wrong")
                    .orElse("");
        }
        if (column.equals(Column.BLEU)) {
            return column.text(row).replace("~", "about ");
        }
        String ofKey = row.cell(column.title(), candidate.proposal().cellsInWords());
        return ofKey.isEmpty() ? column.text(row) : ofKey;
    }

    /** What its numbers fall short of, as a sentence and a space; empty if nothing. */
    static String caveat(Candidate candidate, String state) {
        String caveat = candidate.caveat(state);
        return caveat.isEmpty() ? "" : Character.toUpperCase(caveat.charAt(0)) + caveat.substring(1) + ". ";
    }

    private Optional<FontIcon> icon(CandidateRow row) {
        Candidate candidate = row.candidate();
        if (column.equals(Column.DECISION)) {
            return switch (candidate.decision()) {
                case ACCEPTED -> icon(Feather.CHECK_CIRCLE, "gain");
                case REJECTED -> icon(Feather.X_CIRCLE, "loss");
                case UNSURE -> icon(Feather.HELP_CIRCLE, "doubt");
                case PENDING -> icon(Feather.CIRCLE, "even");
            };
        }
        if (column.equals(Column.REVIEWER) && candidate.isDisputed()) {
            return icon(Feather.ALERT_TRIANGLE, "doubt");
        }
        if (!column.equals(Column.RECOMMENDED)) {
            return Optional.empty();
        }
        if (candidate.recommendation().isEmpty() && candidate.decision() == Decision.ACCEPTED) {
            return Optional.empty();
        }
        if (candidate.recommendation().isEmpty() || isOutdated(row)) {
            return icon(Feather.CLOCK, "even");
        }
        return candidate.isRecommended() ? icon(Feather.THUMBS_UP, "gain") : icon(Feather.MINUS, "even");
    }

    private Optional<FontIcon> icon(Feather shape, String tone) {
        icon.setIconCode(shape);
        if (!icon.getStyleClass().contains(tone)) {
            icon.getStyleClass().setAll("ikonli-font-icon", tone);
        }
        return Optional.of(icon);
    }

    private String explanation(CandidateRow row) {
        if (column.equals(Column.JUDGED)) {
            return row.judged().size() == 0
                    ? ""
                    : "Judged " + row.judged().readable() + ".\n" + JudgingPane.causes(row.judged());
        }
        if (Set.of(Column.DECISION, Column.REVIEWER, Column.NOTE).contains(column)) {
            return row.candidate().opinions().stream().map(Opinion::readable).collect(Collectors.joining("\n"));
        }
        if (!column.isNumber()) {
            return column.equals(Column.GOLD) ? column.text(row) : text(row);
        }
        return row.candidate()
                .effect()
                .filter(effect -> SCORES.contains(column))
                .map(effect -> "Tried on "
                        + (effect.isSampled() ? "a sample of " + effect.tried() + " of its " : "its ")
                        + Quantity.of(effect.occurrences(), "sentence") + "."
                        + (effect.isEstimate() ? " Select the row for its exact scores." : ""))
                .orElse("");
    }

    private boolean isOutdated(CandidateRow row) {
        return row.candidate().isOutdated(model.circumstancesProperty().get().state());
    }
}
