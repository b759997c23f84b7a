package org.pairwright.app.gui.review;

import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.TransformationList;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;

/**
 * Selects whole rows. A table's own model keeps a sorted list of cells, which takes half a second to let go of 20,000 rows
 * and grows with the square. This keeps the rows' indices alone. Clear it before the table's items change.
 */
final class RowSelection<S> extends TableView.TableViewSelectionModel<S> {
    @SuppressWarnings("rawtypes")
    private final ObservableList<TablePosition> cells =
            new TransformationList<TablePosition, Integer>(getSelectedIndices()) {
                @Override
                protected void sourceChanged(ListChangeListener.Change<? extends Integer> change) {
                    beginChange();
                    while (change.next()) {
                        nextReplace(
                                change.getFrom(),
                                change.getTo(),
                                change.getRemoved().stream()
                                        .<TablePosition>map(RowSelection.this::cell)
                                        .toList());
                    }
                    endChange();
                }

                @Override
                public TablePosition get(int index) {
                    return cell(getSource().get(index));
                }

                @Override
                public int size() {
                    return getSource().size();
                }

                @Override
                public int getSourceIndex(int index) {
                    return index;
                }

                @Override
                public int getViewIndex(int index) {
                    return index;
                }
            };

    RowSelection(TableView<S> table) {
        super(table);
        setSelectionMode(SelectionMode.MULTIPLE);
    }

    @Override
    @SuppressWarnings("rawtypes")
    public ObservableList<TablePosition> getSelectedCells() {
        return cells;
    }

    @Override
    public boolean isSelected(int row, TableColumn<S, ?> column) {
        return isSelected(row);
    }

    @Override
    public void select(int row, TableColumn<S, ?> column) {
        select(row);
    }

    @Override
    public void clearAndSelect(int row, TableColumn<S, ?> column) {
        clearAndSelect(row);
    }

    @Override
    public void clearAndSelect(int row) {
        if (getSelectedIndices().size() > 1) {
            clearSelection();
        }
        super.clearAndSelect(row);
    }

    @Override
    public void clearSelection(int row, TableColumn<S, ?> column) {
        clearSelection(row);
    }

    /** The end is left out, and may lie above the start. */
    @Override
    public void selectRange(int start, int end) {
        int step = start < end ? 1 : -1;
        if (start != end) {
            selectIndices(
                    start,
                    IntStream.iterate(start + step, row -> row != end, row -> row + step)
                            .toArray());
        }
    }

    @Override
    public void selectRange(
            int firstRow, TableColumnBase<S, ?> firstColumn, int lastRow, TableColumnBase<S, ?> lastColumn) {
        selectRange(firstRow, lastRow + (firstRow <= lastRow ? 1 : -1));
    }

    @Override
    public void selectAboveCell() {
        selectPrevious();
    }

    @Override
    public void selectBelowCell() {
        selectNext();
    }

    @Override
    public void selectLeftCell() {}

    @Override
    public void selectRightCell() {}

    private TablePosition<S, ?> cell(int row) {
        return new TablePosition<>(getTableView(), row, null);
    }
}
