package org.pairwright.app.gui.lexicon;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.learn.lexicon.FormRow;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.Removals;
import org.pairwright.learn.lexicon.WordPage;
import org.pairwright.learn.lexicon.WordTranslation;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.Quantity;
import org.pairwright.source.XmlElement;

/** A word's name and entries, its translations with the rules that choose among them, and its table of forms. */
final class WordPane extends VBox {
    private static final int MOST_ENTRIES_SHOWN = 3;

    private static final double SCROLL_BAR_WIDTH = 14;

    private final LexiconViewModel model;
    private final WordActions actions;
    private final VBox heading = Controls.vbox("word-heading");
    private final HBox translationsHeader = Controls.hbox("panel-header");
    private final VBox translations = Controls.vbox("word-translations");
    private final HBox formsHeader = Controls.hbox("panel-header");
    private final TableView<FormRow> forms = Controls.named(new TableView<>(), "word-forms", "Forms of the word");
    private final TableColumn<FormRow, String> translated = column("Translated alone as", FormRow::translation);

    WordPane(LexiconViewModel model, WordActions actions) {
        this.model = model;
        this.actions = actions;
        forms.getColumns()
                .addAll(List.of(column("Form", FormRow::spelling), column("Tags", FormRow::tags), translated));
        // The table's own policies leave no room for a column that comes back.
        forms.getColumns()
                .forEach(column -> column.prefWidthProperty()
                        .bind(forms.widthProperty()
                                .subtract(SCROLL_BAR_WIDTH)
                                .divide(Bindings.size(forms.getVisibleLeafColumns()))));
        forms.setPlaceholder(Controls.label("It has no forms.", "muted"));
        forms.setRowFactory(table -> {
            TableRow<FormRow> row = new TableRow<>();
            Hover.explain(
                    row,
                    () -> row.getItem() == null
                            ? ""
                            : model.meaning(row.getItem().tags()));
            return row;
        });
        Controls.styled(forms, Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        forms.setPrefHeight(0);
        ScrollPane scroll = Controls.scrolling(translations);
        scroll.setMinHeight(USE_PREF_SIZE);
        // The height changes during layout, when a request for another layout would be lost.
        InvalidationListener fit = changed -> Platform.runLater(
                () -> scroll.setPrefViewportHeight(Math.min(translations.getHeight(), getHeight() * 0.42)));
        translations.heightProperty().addListener(fit);
        heightProperty().addListener(fit);
        getChildren().addAll(heading, translationsHeader, scroll, formsHeader, Controls.tall(forms));
        setMinWidth(320);
        // Its buttons would act on the files as they were.
        Focus.disabledWhile(this, model.session.loadingProperty());
        model.page.subscribe(page -> draw());
        model.glossary.subscribe(this::draw);
        model.examples.subscribe(this::drawTranslations);
    }

    private void draw() {
        WordPage page = model.page.get();
        if (page == null) {
            return;
        }
        keepKeyboard();
        LexiconWord word = page.word();
        Button back = Controls.shownWhen(
                Controls.iconButton(Feather.ARROW_LEFT, "Back to the word before (Alt+Left)", model::back),
                Bindings.isNotEmpty(model.earlier));
        HBox title = Controls.row(
                back,
                Controls.label(word.spelling(), "word-title"),
                Controls.whole(Controls.label(
                        model.language(word.isTarget()), "badge", word.isTarget() ? "of-target" : "of-source")),
                Controls.spacer());
        title.getChildren().addAll(editable(wordButtons(page)));
        heading.getChildren().setAll(title, new WrapPane(origins(page)));
        if (!page.remark().isEmpty()) {
            heading.getChildren().add(Banner.warning(page.remark()));
        }
        translationsHeader
                .getChildren()
                .setAll(
                        Controls.label(word.isTarget() ? "Translated from" : "Translations", "panel-title"),
                        Controls.spacer());
        if (!word.isTarget() && !page.isSwitchedOff()) {
            translationsHeader
                    .getChildren()
                    .addAll(editable(List.of(Controls.button(
                            "Add a translation…", () -> actions.add(word.lemma(), word.category()), Styles.SMALL))));
        }
        int joined = page.forms().stream().anyMatch(form -> form.tags().contains("+")) ? 0 : page.joinedForms();
        formsHeader
                .getChildren()
                .setAll(
                        Controls.label("Forms", "panel-title"),
                        Controls.label(
                                page.forms().size()
                                        + (joined == 0
                                                ? ""
                                                : ", and " + Controls.number(joined) + " with a word joined on"),
                                "file-purpose"),
                        Controls.spacer());
        if (!page.forms().isEmpty() && !page.isSwitchedOff()) {
            formsHeader
                    .getChildren()
                    .addAll(editable(
                            List.of(Controls.button("Correct the forms…", () -> actions.inflect(word), Styles.SMALL))));
        }
        translated.setVisible(!word.isTarget());
        forms.getItems().setAll(page.forms());
        drawTranslations();
    }

    /** From a link or a button that goes, the keyboard would jump to the top of the window. */
    private void keepKeyboard() {
        if (isFocusWithin() && !forms.isFocusWithin()) {
            requestFocus();
        }
    }

    private List<Node> wordButtons(WordPage page) {
        LexiconWord word = page.word();
        List<Node> buttons = new ArrayList<>();
        if (page.isSwitchedOff()) {
            buttons.add(action(
                    "Switch on…", "Let this mode use the word again", word, removals -> removals.switchOn(word)));
        } else if (word.isTarget()
                ? page.translations().stream().anyMatch(WordTranslation::isOn)
                : !page.forms().isEmpty()) {
            buttons.add(action(
                    "Switch off…",
                    "Keep the word from this mode. Its entries stay",
                    word,
                    removals -> removals.switchOff(word)));
        }
        if (page.canBeDeleted()) {
            buttons.add(action(
                    "Delete…",
                    "Take the word and its translations out of the files",
                    word,
                    removals -> removals.delete(word)));
        }
        return buttons;
    }

    /** What its category is, and where its forms come from. */
    private List<Node> origins(WordPage page) {
        List<Node> nodes =
                new ArrayList<>(List.of(Controls.label(model.meaning(page.word().category()) + ".", "muted")));
        if (page.isInherited()) {
            nodes.add(Controls.withTooltip(
                    Controls.label("Inherited.", "muted"),
                    "Its forms come from a dictionary that this pair cannot change, such as a compiled one."));
        }
        page.entries().stream()
                .limit(MOST_ENTRIES_SHOWN)
                .forEach(entry -> nodes.add(Controls.link(
                        (entry.paradigm().isEmpty() ? "" : entry.paradigm() + " in ") + FileNames.place(entry.at()),
                        () -> model.session.openLocation(entry.at()))));
        if (page.entries().size() > MOST_ENTRIES_SHOWN) {
            nodes.add(Controls.label("and " + (page.entries().size() - MOST_ENTRIES_SHOWN) + " more", "muted"));
        }
        return nodes;
    }

    private void drawTranslations() {
        WordPage page = model.page.get();
        if (page != null) {
            keepKeyboard();
            translations
                    .getChildren()
                    .setAll(page.translations().stream()
                            .map(each -> translation(page, each))
                            .toList());
            if (page.translations().isEmpty()) {
                translations.getChildren().add(Controls.vbox("word-translation", Controls.label("None.", "muted")));
            }
        }
    }

    private Node translation(WordPage page, WordTranslation translation) {
        LexiconWord other = translation.otherThan(page.word());
        Hyperlink name = Controls.styled(
                Controls.link(other.lemma(), () -> model.follow(other)),
                translation.isOn() ? "translation-name" : "translation-off");
        List<Node> facts = new ArrayList<>(List.of(
                name,
                Controls.withTooltip(
                        Controls.label(page.word().isTarget() ? other.category() : translation.tags(), "file-purpose"),
                        model.meaning(translation.tags()))));
        if (!translation.use().label().isEmpty()) {
            facts.add(Controls.whole(Controls.label(translation.use().label(), "badge")));
        }
        Optional.ofNullable(model.examples.get())
                .flatMap(Function.identity())
                .filter(examples -> translation.isOn())
                .map(examples -> examples.timesChosen(translation))
                .ifPresent(times -> facts.add(Controls.withTooltip(
                        Controls.whole(Controls.label(Controls.number(times) + "×", "file-purpose")),
                        "Chosen " + Quantity.of(times, "time") + " in the corpus")));
        facts.add(Controls.spacer());
        translation.entries().stream()
                .limit(1)
                .map(XmlElement::at)
                .forEach(at -> facts.add(Controls.iconButton(
                        Feather.FILE_TEXT,
                        "Open its entry: " + FileNames.place(at),
                        () -> model.session.openLocation(at))));
        facts.addAll(editable(translationButtons(page.word(), translation)));
        VBox row = Controls.vbox("word-translation", Controls.row(facts.toArray(Node[]::new)));
        page.choosing()
                .getOrDefault(translation, List.of())
                .forEach(rule -> row.getChildren()
                        .add(Controls.withTooltip(
                                Controls.styled(
                                        Controls.link(rule.title(), () -> model.session.openLocation(rule.at())),
                                        "choosing-rule"),
                                (rule.detail() + "\n" + FileNames.place(rule.at())).strip())));
        return row;
    }

    private List<Node> translationButtons(LexiconWord word, WordTranslation translation) {
        List<Node> buttons = new ArrayList<>();
        String name = translation.readable();
        if (translation.isOn()) {
            buttons.add(named(
                    Controls.button("Correct…", () -> actions.retranslate(word, translation), Styles.SMALL),
                    "Correct " + name));
            buttons.add(action(
                    "Switch off…",
                    "Keep " + name + " from this mode",
                    word,
                    removals -> removals.switchOff(translation)));
        } else if (translation.use() == WordTranslation.Use.SWITCHED_OFF) {
            buttons.add(action(
                    "Switch on…", "Let this mode use " + name, word, removals -> removals.switchOn(translation)));
        }
        if (translation.canBeDeleted()) {
            buttons.add(Controls.iconButton(
                    Feather.TRASH_2,
                    "Delete " + name + "…",
                    () -> actions.remove("Delete", word, removals -> removals.delete(translation))));
        }
        return buttons;
    }

    private Button action(String text, String meaning, LexiconWord word, Function<Removals, PairEdit> edit) {
        return named(
                Controls.button(text, () -> actions.remove(text.replace("…", ""), word, edit), Styles.SMALL), meaning);
    }

    private static Button named(Button button, String meaning) {
        button.setAccessibleText(meaning);
        return Controls.withTooltip(button, meaning);
    }

    private List<Node> editable(List<Node> buttons) {
        return model.session.isReadOnly() ? List.of() : buttons;
    }

    private static TableColumn<FormRow, String> column(String title, Function<FormRow, String> text) {
        TableColumn<FormRow, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setCellFactory(view -> {
            TextFieldTableCell<FormRow, String> cell = new TextFieldTableCell<>();
            cell.textProperty().subscribe(shown -> cell.setStyle(shown == null ? "" : ScriptText.fontFor(shown)));
            return cell;
        });
        column.setReorderable(false);
        return column;
    }
}
