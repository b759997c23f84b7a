package org.pairwright.app.gui.sentences;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.learn.review.Judgement;
import org.pairwright.learn.review.Judgement.Cause;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Judgements;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Difference;

/** Shows two systems' translations of one sentence after another, for the linguist to say which is better, and why. */
public final class JudgingPane extends VBox {
    /** In the order of their keys, from 1. */
    private static final List<Cause> CAUSES = List.of(Cause.values());

    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final JudgingViewModel model;
    private final ScrollPane texts = Controls.scrolling(null, "judging-texts");
    private final Label place = Controls.label("", "muted");
    private final Label question = Controls.label("");
    private final Label totals = Controls.named(Controls.label("", "muted"), "judged", "Totals");
    private final CheckBox asksCause = new CheckBox("With causes");
    private final Button first = choice("judge-first", () -> prefer(true));
    private final Button second = choice("judge-second", () -> prefer(false));
    private final Button equal = choice("judge-equal", this::tie);
    private final Map<Cause, Button> causes = new EnumMap<>(Cause.class);
    private final FlowPane causeRow = Controls.styled(new FlowPane(), "judging-causes");
    private String firstName = "";
    private String secondName = "";

    public JudgingPane(Session session) {
        model = new JudgingViewModel(session);
        CheckBox blind = Controls.named(new CheckBox("Blind"), "judge-blind", "Judge blind");
        Controls.withTooltip(blind, "Shuffles the sentences, and hides the scores and which translation is which.");
        blind.selectedProperty().bindBidirectional(model.blind);
        Controls.withTooltip(asksCause, "After each judgement, asks what is wrong with the poorer translation.");
        for (Cause cause : CAUSES) {
            String text = (CAUSES.indexOf(cause) + 1) + "  " + cause.name().toLowerCase(Locale.ROOT);
            causes.put(cause, Controls.withTooltip(Controls.button(text, () -> model.explain(cause)), cause.label()));
        }
        causeRow.getChildren().add(Controls.label("The poorer one's fault", "muted"));
        causeRow.getChildren().addAll(causes.values());
        causeRow.setMinHeight(USE_PREF_SIZE);

        Stream.of(place, blind, asksCause).forEach(Controls::whole);
        Hover.explain(totals, () -> blind.isSelected() ? "" : causes(model.tally()));
        HBox bar = Controls.hbox(
                "judging-bar",
                Controls.iconButton(Feather.CHEVRON_LEFT, "Previous sentence (Left)", () -> model.move(-1)),
                place,
                Controls.iconButton(Feather.CHEVRON_RIGHT, "Next sentence (Right)", () -> model.move(1)),
                question,
                first,
                equal,
                second,
                Controls.iconButton(Feather.DELETE, "Withdraw the judgement (Delete)", model::withdraw),
                Controls.spacer(),
                asksCause,
                blind);
        getChildren()
                .addAll(
                        Controls.tall(texts),
                        Controls.hidden(causeRow),
                        bar,
                        Controls.styled(totals, "judging-totals"));
        getStyleClass().add("judging");
        setFocusTraversable(true);
        setAccessibleText("Judging");
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        addEventFilter(MouseEvent.MOUSE_CLICKED, click -> requestFocus());
        model.revision.subscribe(revision -> draw());
    }

    /**
     * Puts these sentences to the judge.
     *
     * @param subject what the judgements are added up under in {@link Judgements#bySubject}
     * @param changes each with the first system's translation as {@code before}; those that are alike are left out
     */
    public void show(Judgements store, String subject, List<SentenceChange> changes, String before, String after) {
        firstName = before;
        secondName = after;
        model.show(store, subject, changes);
        draw();
    }

    /** Call it before showing another store's sentences, which may be the same ones judged otherwise. */
    public void clear() {
        model.clear();
    }

    /** Sends the totals whenever judgements have been saved. */
    public Signal<JudgementCounts> saved() {
        return model.saved;
    }

    /** While it is true, whoever shows this should show no totals of the judgements. */
    public ReadOnlyBooleanProperty blindProperty() {
        return model.blind;
    }

    /** The causes that were given, a line for each outcome that has any. */
    public static String causes(JudgementCounts tally) {
        return Stream.of(Outcome.WORSE, Outcome.BETTER)
                .filter(outcome -> !tally.causes(outcome).isEmpty())
                .map(outcome -> (outcome == Outcome.WORSE ? "Worse through: " : "Better by mending: ")
                        + String.join("; ", tally.causes(outcome)) + ".")
                .collect(Collectors.joining("\n"));
    }

    private void press(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        boolean blind = model.blind.get();
        switch (key.getCode()) {
            case LEFT -> model.move(-1);
            case RIGHT -> model.move(1);
            case DELETE, BACK_SPACE -> model.withdraw();
            case E -> tie();
            case B -> prefer(false);
            default -> {
                int digit = key.getCode().isDigitKey()
                        ? "1234567".indexOf(key.getCode().getName().replace("Numpad ", ""))
                        : -1;
                if (key.getCode() == (blind ? KeyCode.A : KeyCode.W)) {
                    prefer(true);
                } else if (digit >= 0) {
                    model.explain(CAUSES.get(digit));
                } else {
                    return;
                }
            }
        }
        key.consume();
    }

    private void prefer(boolean shownFirst) {
        model.judge(model.preferring(shownFirst), !asksCause.isSelected());
    }

    private void tie() {
        model.judge(Outcome.EQUAL, true);
    }

    private void draw() {
        boolean blind = model.blind.get();
        Optional<Judgement> judgement = model.judgement();
        Optional<Outcome> outcome = judgement.map(Judgement::outcome);
        texts.setContent(model.current()
                .<Node>map(change -> lines(change, blind))
                .orElseGet(() -> Controls.label("There is no changed sentence to judge.", "muted")));
        place.setText(model.size() == 0 ? "" : (model.place() + 1) + " of " + model.size());
        question.setText(blind ? "" : "“" + secondName + "” is");
        draw(first, blind ? "A is better" : "Worse (W)", outcome.equals(Optional.of(model.preferring(true))));
        draw(second, blind ? "B is better" : "Better (B)", outcome.equals(Optional.of(model.preferring(false))));
        draw(equal, "Equal (E)", outcome.equals(Optional.of(Outcome.EQUAL)));
        Optional<Cause> given = judgement.flatMap(Judgement::cause);
        causes.forEach((cause, button) -> draw(button, button.getText(), given.equals(Optional.of(cause))));
        causeRow.setVisible(outcome.filter(each -> each != Outcome.EQUAL).isPresent());

        JudgementCounts tally = model.tally();
        String detail = blind
                ? ". The totals show when Blind is off."
                : ": " + tally.readable() + ". " + causes(tally).replace('\n', ' ');
        totals.setText("Judged " + tally.size() + " of " + model.size() + (tally.size() == 0 ? "." : detail));
    }

    private void draw(Button button, String text, boolean isChosen) {
        button.setText(text);
        button.setDisable(model.size() == 0);
        button.setGraphic(isChosen ? new FontIcon(Feather.CHECK) : null);
        button.pseudoClassStateChanged(CHOSEN, isChosen);
    }

    private TextLines lines(SentenceChange change, boolean blind) {
        Difference difference = model.isSwapped()
                ? Difference.between(change.after(), change.before())
                : Difference.between(change.before(), change.after());
        return new TextLines()
                .addOriginals(change)
                .addRivals(blind ? "A" : firstName, blind ? "B" : secondName, difference);
    }

    private static Button choice(String id, Runnable action) {
        Button button = Controls.button("", action);
        button.setId(id);
        return button;
    }
}
