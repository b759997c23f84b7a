package org.pairwright.app.gui.pipeline;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;

/** The scrolling list of stages. The arrows go from word to word, and up and down to the same word in another stage. */
final class StagesPane extends ScrollPane {
    private static final double ROOM_ROUND_A_WORD = 40;

    private final VBox stages = Controls.vbox("stages");

    /** How far down the stages the user last clicked, or moved by key. */
    private double attended;

    StagesPane() {
        Controls.named(this, "stages", "Stages of the translation");
        setContent(stages);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        viewportBoundsProperty().subscribe((was, now) -> holdStill(was.getHeight(), now.getHeight()));
        stages.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> attended = press.getY());
        stages.addEventFilter(KeyEvent.KEY_PRESSED, this::moveAmongWords);
        // A key is released on the node that it has just brought the focus to.
        stages.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
            if (key.getCode() == KeyCode.TAB || key.getCode() == KeyCode.F6) {
                reveal((Node) key.getTarget());
            }
        });
    }

    void show(List<StageView> views) {
        if (!views.equals(stages.getChildren())) {
            stages.getChildren().setAll(views);
        }
    }

    /** Scrolls to the word, unless its stage is folded. */
    void reveal(PipelineViewModel.Picked picked) {
        stages.getChildren().stream()
                .filter(view -> ((StageView) view).title().equals(picked.stage()))
                .flatMap(view -> wordsIn(view).stream())
                .filter(chip -> chip.word().equals(picked.word()))
                .findFirst()
                .ifPresent(this::reveal);
    }

    private void moveAmongWords(KeyEvent key) {
        if (!(key.getTarget() instanceof WordChip from) || !key.getCode().isArrowKey() || key.isAltDown()) {
            return;
        }
        key.consume();
        List<List<WordChip>> rows = stages.getChildren().stream()
                .map(StagesPane::wordsIn)
                .filter(row -> !row.isEmpty())
                .toList();
        List<WordChip> row =
                rows.stream().filter(each -> each.contains(from)).findFirst().orElseThrow();
        int rightwards = from.getParent().getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT ? -1 : 1;
        WordChip to = switch (key.getCode()) {
            case UP -> sameWord(from, neighbour(rows, row, -1));
            case DOWN -> sameWord(from, neighbour(rows, row, 1));
            case LEFT -> neighbour(row, from, -rightwards);
            default -> neighbour(row, from, rightwards);
        };
        to.requestFocus();
        reveal(to);
    }

    private static <T> T neighbour(List<T> all, T one, int step) {
        return all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(one) + step)));
    }

    private static WordChip sameWord(WordChip word, List<WordChip> row) {
        return row.stream()
                .filter(chip -> chip.word().origin().overlaps(word.word().origin()))
                .findFirst()
                .orElse(row.get(0));
    }

    private static List<WordChip> wordsIn(Node stage) {
        return Focus.shownIn(stage)
                .filter(WordChip.class::isInstance)
                .map(WordChip.class::cast)
                .toList();
    }

    private void reveal(Node node) {
        Bounds place = stages.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double height = getViewportBounds().getHeight();
        double hidden = stages.getHeight() - height;
        attended = place.getCenterY();
        if (hidden > 0) {
            double top = Math.max(getVvalue() * hidden, place.getMaxY() + ROOM_ROUND_A_WORD - height);
            setVvalue(Math.max(0, Math.min(1, Math.min(top, place.getMinY() - ROOM_ROUND_A_WORD) / hidden)));
        }
    }

    /**
     * A scroll pane keeps its place as a fraction, so a word would slide from under the pointer as details open. It
     * moves only if they would cover it.
     */
    private void holdStill(double oldHeight, double newHeight) {
        double content = stages.getHeight();
        if (oldHeight != newHeight && content > newHeight) {
            double top = getVvalue() * Math.max(0, content - oldHeight);
            double needed = attended < top + oldHeight ? attended + ROOM_ROUND_A_WORD - newHeight : 0;
            setVvalue(Math.min(1, Math.max(top, needed) / (content - newHeight)));
        }
    }
}
