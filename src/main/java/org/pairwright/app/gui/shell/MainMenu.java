package org.pairwright.app.gui.shell;

import static org.pairwright.app.gui.controls.Controls.menuItem;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.KeyCombination;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.controls.TextCommands;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.editor.EditorCommand;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.present.TraceMenuItems;
import org.pairwright.app.gui.settings.Settings;

/** The menus, with the usual shortcuts. */
final class MainMenu extends MenuBar {
    private static final int ZOOM_STEP = 10;

    private final ShellViewModel model;
    private final WorkbenchView workbench;
    private final ViewSwitch views;
    private final TraceMenuItems trace;

    MainMenu(
            ShellViewModel model,
            WorkbenchView workbench,
            ViewSwitch views,
            IntConsumer cycleFocus,
            Runnable pickInstalled,
            Runnable quit) {
        this.model = model;
        this.workbench = workbench;
        this.views = views;
        setMinWidth(USE_PREF_SIZE);
        trace = new TraceMenuItems(model.session, workbench.trace, this::getScene);
        getMenus().addAll(file(pickInstalled, quit), edit(), code(), view(cycleFocus), help());
    }

    private Menu file(Runnable pickInstalled, Runnable quit) {
        EditorViewModel editor = model.editor;
        return new Menu(
                "_File",
                null,
                menuItem("Open a pair folder…", "Shortcut+O", model::chooseFolder),
                menuItem("Open an installed mode…", "Shortcut+Shift+O", pickInstalled),
                menuItem("Open the demo", model::openDemo),
                recent(),
                new SeparatorMenuItem(),
                withFile(menuItem("Save", "Shortcut+S", editor::saveSelected)),
                withFile(menuItem("Save all", "Shortcut+Shift+S", () -> editor.saveAll(() -> {}))),
                withFile(menuItem("Save a copy…", editor::saveCopy)),
                withFile(menuItem("Close file", "Shortcut+W", editor::closeSelected)),
                new SeparatorMenuItem(),
                trace.exportPage(),
                trace.exportPicture(),
                new SeparatorMenuItem(),
                menuItem("Quit", "Shortcut+Q", quit));
    }

    private Menu recent() {
        Menu menu = new Menu("Recent pairs");
        model.settings.map(Settings::recent).subscribe(pairs -> {
            menu.getItems().clear();
            pairs.forEach(pair -> menu.getItems().add(menuItem(pair.title(), () -> model.open(pair))));

            menu.setDisable(pairs.isEmpty());
        });
        return menu;
    }

    private Menu edit() {
        Runnable addWord = () -> model.session.signals().wordWanted().send("");
        Menu menu = new Menu(
                "_Edit",
                null,
                new SeparatorMenuItem(),
                command(EditorCommand.FIND),
                command(EditorCommand.FIND_NEXT),
                command(EditorCommand.FIND_PREVIOUS),
                command(EditorCommand.REPLACE),
                withFile(menuItem("Go to line…", "Shortcut+G", this::askForLine)),
                withFile(inWorkbench("Go to a rule or name…", "Shortcut+Shift+G", workbench.outline::focusFilter)),
                new SeparatorMenuItem(),
                menuItem("Add a word…", "Shortcut+Shift+A", addWord),
                inWorkbench("Type a sentence", "Shortcut+L", workbench.pipeline::focusSentence));
        menu.getItems().addAll(0, new TextCommands(() -> getScene().getFocusOwner()).menuItems());
        return menu;
    }

    private Menu code() {
        Menu menu = new Menu("_Code");
        for (List<EditorCommand> group : EditorCommand.CODE_MENU) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(command -> menu.getItems().add(command(command)));
        }
        return menu;
    }

    private MenuItem command(EditorCommand command) {
        return withFile(inWorkbench(command.title, command.shortcut, () -> workbench.editor.run(command)));
    }

    private Menu view(IntConsumer cycleFocus) {
        CheckMenuItem bestCoverage = new CheckMenuItem("Trace selection by best coverage");
        bestCoverage.selectedProperty().bindBidirectional(workbench.trace.bestCoverageProperty());

        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        model.settings.subscribe(settings -> dark.setSelected(settings.theme() == Theme.DARK));
        dark.setOnAction(event -> model.change(now -> now.withTheme(dark.isSelected() ? Theme.DARK : Theme.LIGHT)));
        Menu menu = new Menu(
                "_View",
                null,
                new SeparatorMenuItem(),
                menuItem("Next pane", "F6", () -> cycleFocus.accept(1)),
                menuItem("Previous pane", "Shift+F6", () -> cycleFocus.accept(-1)),
                new SeparatorMenuItem(),
                menuItem("Zoom in", "Shortcut+Equals", () -> zoomBy(ZOOM_STEP)),
                menuItem("Zoom out", "Shortcut+Minus", () -> zoomBy(-ZOOM_STEP)),
                menuItem("Normal size", "Shortcut+0", () -> model.change(now -> now.withZoom(100))),
                new SeparatorMenuItem(),
                dark,
                new SeparatorMenuItem(),
                bestCoverage,
                trace.present());
        menu.getItems().addAll(0, views.menuItems);
        // On many keyboards the equals sign needs Shift, and the plus does not.
        for (String keys : List.of("Shortcut+Plus", "Shortcut+Add")) {
            sceneProperty()
                    .subscribe((was, scene) ->
                            scene.getAccelerators().put(KeyCombination.valueOf(keys), () -> zoomBy(ZOOM_STEP)));
        }
        return menu;
    }

    private Menu help() {
        Runnable show = () ->
                OwnedDialogs.over(getScene().getWindow(), new HelpDialog()).show();
        return new Menu("_Help", null, menuItem("How to use Pairwright", "F1", show));
    }

    private void askForLine() {
        TextInputDialog dialog = OwnedDialogs.over(getScene().getWindow(), new TextInputDialog());
        dialog.setTitle("Go to line");
        dialog.setHeaderText(null);
        dialog.setGraphic(null);
        dialog.setContentText("Line number");
        dialog.getEditor()
                .setTextFormatter(new TextFormatter<>(
                        change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        dialog.showAndWait()
                .filter(number -> !number.isEmpty())
                .map(Integer::parseInt)
                .ifPresent(model.editor::goToLine);
    }

    private void zoomBy(int step) {
        model.change(now -> now.withZoom(now.zoom() + step));
    }

    private MenuItem inWorkbench(String name, String shortcut, Runnable action) {
        return menuItem(name, shortcut, () -> {
            views.showFirst();
            action.run();
        });
    }

    private MenuItem withFile(MenuItem item) {
        item.disableProperty().bind(model.editor.selectedProperty().isNull());
        return item;
    }
}
