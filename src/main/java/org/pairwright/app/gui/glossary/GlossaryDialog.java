package org.pairwright.app.gui.glossary;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.learn.review.Glossary;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Shows what a glossary gives and what is skipped, and lets the user say how to read it. */
public final class GlossaryDialog extends Dialog<ButtonType> {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final GlossaryViewModel model;
    private final Label format = Controls.label("", "muted");
    private final VBox messages = Controls.vbox("glossary-messages");
    private final Label entriesTitle = Controls.label("", "panel-title");
    private final Label skippedTitle = Controls.label("", "panel-title");
    private final TableView<Glossary.Row> entries = table("glossary-entries", "Entries");
    private final TableView<Glossary.Row> skipped = table("glossary-skipped", "Rows that will be skipped");

    public GlossaryDialog(GlossaryViewModel model, String title, Consumer<Glossary> use) {
        this.model = model;
        setTitle(title);
        setResizable(true);
        column(entries, "Source", 20, row -> cell(row, 0));
        column(entries, "Translation", 25, row -> cell(row, 1));
        column(
                entries,
                "Category",
                11,
                row -> cell(row, 2) + (row.remark().isEmpty() ? "" : " (" + row.remark() + ")"));
        column(skipped, "Why", 56, Glossary.Row::remark);
        entries.setPlaceholder(
                Controls.label(model.busyProperty().map(busy -> busy ? "Reading…" : "No entries"), "muted"));

        Button encoding = Controls.button("Encoding…", model::askForEncoding);
        Controls.shownWhen(
                encoding,
                model.outcomeProperty()
                        .map(now -> now.file()
                                .map(file -> file.encoding().isPresent())
                                .orElse(!now.failure().isEmpty())));
        VBox skippedPart = Controls.vbox("glossary-skipped", skippedTitle, Controls.tall(skipped));
        getDialogPane()
                .setContent(Controls.vbox(
                        "glossary-dialog",
                        Controls.row(
                                Controls.label(String.valueOf(model.path().getFileName()), Styles.TEXT_BOLD),
                                Controls.whole(format),
                                Controls.spacer(),
                                Controls.shownWhen(
                                        Controls.whole(Controls.label(model.progress(), "muted")),
                                        model.busyProperty()),
                                encoding),
                        new GlossaryForm(model),
                        Controls.shownWhen(messages, Bindings.isNotEmpty(messages.getChildren())),
                        entriesTitle,
                        Controls.tall(entries),
                        Controls.shownWhen(skippedPart, Bindings.isNotEmpty(skipped.getItems()))));
        getDialogPane().getStylesheets().add(Theme.stylesheet("glossary"));
        getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, IMPORT);
        Controls.disabledWhen(
                        OwnedDialogs.button(this, IMPORT),
                        model.busyProperty().or(Bindings.isEmpty(entries.getItems())))
                .setId("import-glossary");
        model.outcomeProperty().subscribe(outcome -> show(outcome));
        setOnShown(event -> Platform.runLater(entries::requestFocus));
        setOnHidden(event -> {
            model.close();
            model.outcomeProperty()
                    .get()
                    .glossary()
                    .filter(glossary -> IMPORT.equals(getResult()))
                    .ifPresent(use);
        });
    }

    private void show(GlossaryViewModel.Outcome outcome) {
        format.setText(outcome.file()
                .map(file -> file.format()
                        + file.encoding()
                                .map(encoding -> " in " + encoding.name())
                                .orElse(""))
                .orElse(""));
        Optional<Glossary> glossary = outcome.glossary();
        entries.getItems().setAll(glossary.map(Glossary::entries).orElse(List.of()));
        skipped.getItems().setAll(glossary.map(Glossary::skipped).orElse(List.of()));
        long guesses = glossary.map(Glossary::guesses).orElse(0L);
        entriesTitle.setText("Entries: " + Controls.number(entries.getItems().size())
                + (guesses == 0 ? "" : ", " + Controls.number(guesses) + " with a guessed category"));
        skippedTitle.setText(
                "Will be skipped: " + Controls.number(skipped.getItems().size()));
        messages.getChildren()
                .setAll(Stream.concat(
                                outcome.failure().stream().limit(1),
                                glossary.stream().flatMap(each -> each.notes().stream()))
                        .map(problem -> new Banner(Banner.Tone.of(problem), inWindow(problem)))
                        .toList());
    }

    /** The window has a list or a button for each option that a remedy names. */
    private static String inWindow(Diagnostic problem) {
        int line = problem.at() == null ? 0 : problem.at().line();
        String remedy = problem.remedy().contains("--encoding")
                ? "Choose its encoding above."
                : problem.remedy().contains(" --")
                        ? "Choose above what to read, or use another file."
                        : problem.remedy();
        return (line > 0 ? "Line " + line + ": " : "") + problem.problem() + " " + remedy;
    }

    private TableView<Glossary.Row> table(String id, String name) {
        TableView<Glossary.Row> table = Controls.styled(Controls.named(new TableView<>(), id, name), Styles.DENSE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        column(table, "Line", 7, this::place)
                .setComparator(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
        column(
                table,
                "In the file",
                37,
                row -> Stream.of(
                                row.term().source(),
                                row.term().target(),
                                row.term().category())
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("  ·  ")));
        return table;
    }

    /** With the sheet's name, in a workbook of several. */
    private String place(Glossary.Row row) {
        SourceLocation at = row.term().at();
        String sheet = String.valueOf(at.file().getFileName())
                .substring(String.valueOf(model.path().getFileName()).length());
        return (at.line() + sheet).strip();
    }

    private static TableColumn<Glossary.Row, String> column(
            TableView<Glossary.Row> table, String title, int share, Function<Glossary.Row, String> text) {
        TableColumn<Glossary.Row, String> column = new TableColumn<>(title);
        column.setPrefWidth(9 * share);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                String shown = empty || item == null ? "" : item;
                setText(shown);
                setStyle(ScriptText.fontFor(shown));
                setTooltip(shown.isEmpty() ? null : Controls.tooltip(shown));
            }
        });
        table.getColumns().add(column);
        return column;
    }

    private static String cell(Glossary.Row row, int column) {
        return row.entry().orElseThrow().cells().get(column);
    }
}
