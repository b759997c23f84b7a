package org.pairwright.app.gui.lexicon;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.app.gui.sentences.TextLines;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.lexicon.ModeLexicon;
import org.pairwright.learn.lexicon.WordChange;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.pair.effect.ModeEffect;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Difference;
import org.pairwright.source.Once;
import org.pairwright.source.Quantity;

/** What an edit does to its word's forms, and to the corpus of each mode that shares a file with this one. */
final class EffectPreview extends VBox {
    /** Loading the edited mode can take seconds, which is not worth starting between two keys. */
    private static final int PAUSE_MILLIS = 300;

    private static final int MOST_FORMS_SHOWN = 4;
    private static final int MOST_SENTENCES_SHOWN = 30;

    private final Session session;
    private final Once<ModeLexicon> lexicon;
    private final Job measuring;
    private final PauseTransition pause = Controls.afterPause(PAUSE_MILLIS, this::measure);
    private final BooleanProperty pending = new SimpleBooleanProperty();
    private final VBox lines =
            Controls.styled(Controls.named(new VBox(), "correction-effect", "What it changes"), "mend-preview");
    private final Label waiting = Controls.label("Working out the effect…", "muted");
    private Optional<WordChange> change = Optional.empty();

    /** Counts the edits that were shown, since what arrives for an earlier one is of no use. */
    private int requests;

    EffectPreview(Session session, Once<ModeLexicon> lexicon) {
        this.session = session;
        this.lexicon = lexicon;
        measuring = session.newJob();
        ScrollPane scroll = Controls.scrolling(lines, "mend-scroll");
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(lines.getAccessibleText());
        getChildren()
                .addAll(
                        Controls.tall(scroll),
                        new JobBar(measuring, Controls.button("Stop", this::skip, Styles.SMALL)));
        getStyleClass().add("effect-preview");
        clear();
    }

    ObservableValue<Boolean> pendingProperty() {
        return pending;
    }

    Optional<WordChange> change() {
        return change;
    }

    void clear() {
        requests++;
        change = Optional.empty();
        pause.stop();
        lines.getChildren().setAll(Controls.paragraph("The effect shows here before anything is changed.", "muted"));
    }

    void show(WordChange other) {
        clear();
        if (!other.edit().isEmpty()) {
            change = Optional.of(other);
            pending.set(true);
            lines.getChildren().setAll(waiting);
            pause.playFromStart();
        }
    }

    void stop() {
        requests++;
        pause.stop();
        measuring.cancel();
    }

    /** A large corpus may take minutes, which the user need not wait for. */
    private void skip() {
        stop();
        add(Banner.warning("Stopped, so this is not the whole effect."));
        finish();
    }

    private void measure() {
        WordChange asked = change.orElseThrow();
        Optional<EffectWatch> watch = session.effectWatch();
        int request = requests;
        Consumer<Runnable> ifCurrent = draw -> session.threads().ui().execute(() -> {
            if (request == requests) {
                draw.run();
            }
        });
        measuring.submit(
                progress -> {
                    Snapshot mode = lexicon.get().mode();
                    Snapshot edited = mode.with(asked.edit());
                    List<WordChange.ChangedForm> forms = asked.forms(lexicon.get(), edited);
                    ifCurrent.accept(() -> showForms(forms));
                    List<ModeEffect> effects = new ArrayList<>();
                    watch.orElseThrow().tryOut(mode, edited, progress, effect -> {
                        effects.add(effect);
                        ifCurrent.accept(() -> showEffect(effect));
                    });
                    return effects;
                },
                effects -> ifCurrent.accept(() -> {
                    if (effects.isEmpty()) {
                        add(Controls.paragraph("The mode has no corpus, so no sentences were compared.", "muted"));
                    }
                    finish();
                }),
                failure -> ifCurrent.accept(() -> lines.getChildren().setAll(Banner.of(failure.get(0)))));
    }

    private void showForms(List<WordChange.ChangedForm> forms) {
        add(Controls.label(
                forms.isEmpty()
                        ? "No form changes when it stands alone."
                        : Quantity.of(forms.size(), "form") + (forms.size() == 1 ? " changes" : " change"),
                "panel-title"));
        VBox list = new VBox(
                forms.stream().limit(MOST_FORMS_SHOWN).map(EffectPreview::draw).toArray(Node[]::new));
        if (forms.size() > MOST_FORMS_SHOWN) {
            list.getChildren()
                    .add(Controls.link(
                            "Show all",
                            () -> list.getChildren()
                                    .setAll(forms.stream()
                                            .map(EffectPreview::draw)
                                            .toList())));
        }
        add(list);
    }

    private static Node draw(WordChange.ChangedForm form) {
        List<Node> parts = new ArrayList<>(List.of(Controls.label(form.tags(), "muted", "changed-tags")));
        parts.add(text(form.before(), "removed"));
        parts.add(text(form.after(), "added"));
        return new WrapPane(parts);
    }

    private static Node text(String text, String style) {
        return ScriptText.withFontFor(text, Controls.styled(new Text(text), "sentence-text", style));
    }

    private void showEffect(ModeEffect effect) {
        effect.obstacles().stream()
                .limit(1)
                .forEach(problem -> add(Banner.warning(effect.mode() + ": " + FileNames.placed(problem))));
        effect.changes()
                .ifPresent(changes -> add(
                        Controls.paragraph(effect.mode() + ": " + changes.summary(), "panel-title", "mode-summary")));
        List<SentenceChange> worstFirst = effect.sentences().stream()
                .sorted(Comparator.comparingDouble(SentenceChange::bleuChange))
                .toList();
        VBox list = Controls.vbox("changed-sentences");
        more(list, worstFirst, MOST_FORMS_SHOWN);
        add(list);
    }

    /** A few at first, so that the other modes' summaries stay near. */
    private static void more(VBox list, List<SentenceChange> rest, int count) {
        rest.stream()
                .limit(count)
                .forEach(each -> list.getChildren()
                        .add(new TextLines()
                                .addChange(
                                        "Before",
                                        "After",
                                        Difference.between(each.before(), each.after())
                                                .abridged())));
        if (rest.size() > count) {
            list.getChildren().add(Controls.link(Controls.number(rest.size() - count) + " more", () -> {
                list.getChildren().remove(list.getChildren().size() - 1);
                more(list, rest.subList(count, rest.size()), MOST_SENTENCES_SHOWN);
            }));
        }
    }

    private void add(Node node) {
        lines.getChildren().add(Math.max(0, lines.getChildren().indexOf(waiting)), node);
    }

    private void finish() {
        lines.getChildren().remove(waiting);
        pending.set(false);
    }
}
