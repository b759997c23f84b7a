package org.pairwright.app.gui.review;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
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
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.source.Quantity;

/** One column of one candidate. The table's items only say which candidate it is; the cell shows it as it is now. */
final class CandidateCell extends TableCell<CandidateRow, CandidateRow> {
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");
    private static final PseudoClass REPEATED = PseudoClass.getPseudoClass("repeated");
    private static final Set<Column> SCORES =
            EnumSet.of(Column.TODAY, Column.CHANGED, Column.BETTER, Column.WORSE, Column.BLEU, Column.RECOMMENDED);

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
        pseudoClassStateChanged(REPEATED, column == Column.SOURCE && table.continuesGroup(getIndex()));
    }

    private String text(CandidateRow row) {
        Candidate candidate = row.candidate();
        return switch (column) {
            case RECOMMENDED ->
                (caveat(candidate, model.circumstancesProperty().get().state())
                                + candidate
                                        .recommendation()
                                        .map(advice -> (advice.isYes() ? "Yes. " : "No. ") + advice.reason())
                                        .orElse(""))
                        .strip();
            case BLEU -> column.text(row).replace("~", "about ");
            case GOLD ->
                row.gold()
                        .map(mark -> mark == GoldMark.CORRECT ? "correct" : "wrong")
                        .orElse("");
            case CONTEXT -> column.text(row).isEmpty() ? "by default" : column.text(row);
            default -> column.text(row);
        };
    }

    /** What its numbers fall short of, as a sentence and a space; empty if nothing. */
    static String caveat(Candidate candidate, String state) {
        String caveat = candidate.caveat(state);
        return caveat.isEmpty() ? "" : Character.toUpperCase(caveat.charAt(0)) + caveat.substring(1) + ". ";
    }

    private Optional<FontIcon> icon(CandidateRow row) {
        Candidate candidate = row.candidate();
        if (column == Column.DECISION) {
            return switch (candidate.decision()) {
                case ACCEPTED -> icon(Feather.CHECK_CIRCLE, "gain");
                case REJECTED -> icon(Feather.X_CIRCLE, "loss");
                case PENDING -> icon(Feather.CIRCLE, "even");
            };
        }
        if (column != Column.RECOMMENDED) {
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
        return switch (column) {
            case JUDGED ->
                row.judged().size() == 0
                        ? ""
                        : "Judged " + row.judged().readable() + ".\n" + JudgingPane.causes(row.judged());
            case GOLD -> column.text(row);
            case BLEU, BETTER, WORSE, CHANGED ->
                row.candidate()
                        .effect()
                        .map(effect -> "Tried on "
                                + (effect.isSampled() ? "a sample of " + effect.tried() + " of its " : "its ")
                                + Quantity.of(effect.occurrences(), "sentence") + "."
                                + (effect.isEstimate() ? " Select the row for its exact scores." : ""))
                        .orElse("");
            default -> column.isNumber() ? "" : text(row);
        };
    }

    private boolean isOutdated(CandidateRow row) {
        return row.candidate().isOutdated(model.circumstancesProperty().get().state());
    }
}
