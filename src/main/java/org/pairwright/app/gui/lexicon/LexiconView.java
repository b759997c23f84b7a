package org.pairwright.app.gui.lexicon;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.WordSearch;
import org.pairwright.source.Quantity;

/** The search and its words, beside the chosen word's page, its rules and its sentences. */
public final class LexiconView extends VBox {
    private final LexiconViewModel model;
    private final TextField search =
            Controls.field("lexicon-search", "Search the words", "Search: a lemma, a form or a part");
    private final ListView<WordSearch.FoundWord> list =
            Controls.styled(Controls.named(new ListView<>(), "lexicon-words", "Words"), "file-list");
    private final WordActions actions;

    /** {@code saveAll} saves the editor's files, and then runs what it is given. */
    public LexiconView(Session session, Consumer<Runnable> saveAll) {
        model = new LexiconViewModel(session, visibleProperty());
        actions = new WordActions(model, this);
        SplitPane page = new SplitPane(new WordPane(model, actions), new WordUsesPane(model));
        page.setDividerPositions(0.54);
        Node invitation = Controls.emptyState(
                Feather.BOOK_OPEN,
                "Choose a word",
                "Its forms, translations, rules and sentences show here, and you can correct it. A word that you select in the trace leads here too.");
        StackPane body = new StackPane(
                Controls.shownWhen(invitation, model.page.isNull()), Controls.shownWhen(page, model.page.isNotNull()));
        Node words = words();
        SplitPane split = new SplitPane(words, body);
        split.setDividerPositions(0.23);
        SplitPane.setResizableWithParent(words, false);
        getChildren().addAll(BannerList.ofProblems(model.failure), Controls.tall(split), unsaved(saveAll));
        getStyleClass().add("lexicon");
        Keys.on(this, "Shortcut+F", search::requestFocus);
        Keys.on(this, "Alt+Left", model::back);
        Keys.on(this, "Shortcut+S", () -> saveAll.accept(() -> {}));
        Keys.on(
                this,
                "Shortcut+Z",
                () -> Optional.ofNullable(model.made.get())
                        .map(LexiconViewModel.MadeEdit::undo)
                        .orElse(search::undo)
                        .run());
    }

    /** Shows the word, among those that are spelt like it. */
    public void show(LexiconWord word) {
        model.languages.set(LexiconViewModel.Languages.BOTH);
        model.query.set(word.spelling());
        model.choose(word);
    }

    private Node words() {
        search.textProperty().bindBidirectional(model.query);
        search.setOnAction(event -> enterList());
        Keys.on(search, "Down", this::enterList);
        Keys.on(search, "Esc", search::clear);
        list.setCellFactory(view -> new RowCell<>(
                this::draw,
                found -> found.word().readable() + ", "
                        + model.language(found.word().isTarget())));
        list.setPlaceholder(Controls.paragraph(
                model.searching
                        .busyProperty()
                        .map(busy -> busy ? "Reading the dictionaries…" : "No word fits. Try a part of it, or add it."),
                "empty-advice"));
        list.getSelectionModel()
                .selectedItemProperty()
                .subscribe((was, now) -> Optional.ofNullable(now).ifPresent(found -> model.choose(found.word())));
        model.found.subscribe(this::showFound);
        model.page.subscribe(this::selectShown);
        // The button that made the edit is about to go, and the keyboard would jump to the choice of mode.
        model.made.subscribe(() -> {
            if (getScene() != null && isVisible()) {
                list.requestFocus();
            }
        });
        Label count = Controls.label(model.found.map(found -> Quantity.of(found.size(), "word")), "muted");
        Button add = Controls.button(
                "Add a word…", () -> actions.add(search.getText().strip(), ""), Styles.SMALL);
        VBox header = Controls.vbox("lexicon-header", search, languageSwitch());
        VBox words = new VBox(
                header,
                Controls.tall(list),
                Controls.hbox(
                        "panel-header",
                        count,
                        Controls.spacer(),
                        Controls.shownWhen(add, model.session.editableProperty())));
        words.setMinWidth(200);
        return words;
    }

    private Node languageSwitch() {
        ToggleGroup group = new ToggleGroup();
        HBox buttons = Controls.hbox("view-switch");
        for (LexiconViewModel.Languages each : LexiconViewModel.Languages.values()) {
            ToggleButton button = Controls.wide(new ToggleButton());
            button.setMnemonicParsing(false);
            button.textProperty()
                    .bind(model.session
                            .modeProperty()
                            .map(mode -> each == LexiconViewModel.Languages.BOTH
                                    ? "Both"
                                    : model.language(each == LexiconViewModel.Languages.TARGET)));
            button.setToggleGroup(group);
            button.setOnAction(event -> {
                button.setSelected(true);
                model.languages.set(each);
            });
            model.languages.subscribe(now -> button.setSelected(now == each));
            buttons.getChildren().add(button);
        }
        return Controls.styled(buttons, "language-switch");
    }

    /** The same words again, after an edit, leave the list where it was scrolled to. */
    private void showFound(List<WordSearch.FoundWord> found) {
        boolean startsAlike = !found.isEmpty()
                && !list.getItems().isEmpty()
                && found.get(0).word().equals(list.getItems().get(0).word());
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableList(found));
        if (!startsAlike) {
            list.scrollTo(0);
        }
        selectShown();
    }

    private void selectShown() {
        list.getItems().stream()
                .filter(found -> model.isChosen(found.word()))
                .findFirst()
                .ifPresentOrElse(list.getSelectionModel()::select, list.getSelectionModel()::clearSelection);
    }

    private void enterList() {
        list.requestFocus();
        list.getSelectionModel().selectFirst();
    }

    private Region draw(WordSearch.FoundWord found) {
        LexiconWord word = found.word();
        HBox top = Controls.row(
                Controls.label(word.spelling()),
                Controls.whole(Controls.label(word.category(), "file-purpose")),
                Controls.spacer(),
                Controls.whole(Controls.label(
                        model.language(word.isTarget()), "badge", word.isTarget() ? "of-target" : "of-source")));
        return new VBox(
                top,
                Controls.label(
                        found.translations().isEmpty() ? "no translation" : String.join(", ", found.translations()),
                        "file-purpose"));
    }

    private Node unsaved(Consumer<Runnable> saveAll) {
        Button undo = Controls.button(
                "Undo",
                () -> Optional.ofNullable(model.made.get())
                        .ifPresent(edit -> edit.undo().run()));
        Banner banner = Banner.info(
                "",
                Controls.shownWhen(undo, model.made.isNotNull()),
                Controls.button("Save all", () -> saveAll.accept(() -> {}), Styles.ACCENT));
        ReadOnlyObjectProperty<Set<Path>> files = model.session.drafts().filesProperty();
        banner.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Optional.ofNullable(model.made.get())
                                        .map(edit -> "Done: " + edit.title() + ". ")
                                        .orElse("")
                                + "Not saved yet: "
                                + files.get().stream()
                                        .map(FileNames::brief)
                                        .sorted()
                                        .collect(Collectors.joining(", ")) + ".",
                        model.made,
                        files));
        return Controls.shownWhen(Controls.styled(banner, "unsaved"), files.map(unsaved -> !unsaved.isEmpty()));
    }
}
