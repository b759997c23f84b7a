package org.pairwright.app.gui.sentences;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.corpus.read.EncodingSample;
import org.pairwright.source.Resources;

/** Shows a file's letters in each usual encoding, for the user to pick the one in which they are right. */
public final class EncodingDialog extends Dialog<Charset> {
    private static final ButtonType USE = new ButtonType("Use this encoding", ButtonBar.ButtonData.OK_DONE);
    private static final Pattern WORD_BEYOND_ASCII =
            Pattern.compile("[\\p{L}\\p{M}]{0,20}[^\\p{ASCII}][\\p{Alpha}[^\\p{ASCII}]]{0,20}");
    private static final int WORDS_IN_ROW = 8;

    private record Decoding(Charset encoding, String title, List<String> lines) {}

    public EncodingDialog(EncodingSample sample, Optional<Charset> earlier) {
        setTitle("The encoding of " + sample.file().getFileName());
        ListView<Decoding> list =
                Controls.named(new ListView<>(FXCollections.observableList(rows(sample))), "encodings", "Encodings");
        list.setCellFactory(view -> new RowCell<>(EncodingDialog::draw, row -> row.title() + ": " + words(row)));
        TextArea preview = Controls.named(new TextArea(), "encoding-preview", "Lines of the file in this encoding");
        preview.setEditable(false);
        preview.setFocusTraversable(false);
        preview.setPrefRowCount(6);
        preview.setPromptText("Lines of the file show here, in the encoding that you select.");
        ReadOnlyObjectProperty<Decoding> selected = list.getSelectionModel().selectedItemProperty();
        preview.textProperty()
                .bind(selected.map(row -> String.join("\n", row.lines())).orElse(""));
        list.getItems().stream()
                .filter(row -> earlier.equals(Optional.of(row.encoding())))
                .findFirst()
                .ifPresent(row -> {
                    list.getSelectionModel().select(row);
                    list.scrollTo(row);
                });

        Label advice = Controls.paragraph(
                "Choose the encoding in which the letters of " + sample.file().getFileName()
                        + " look right. It is remembered with the file. Encodings that cannot fit are left out.",
                "muted");
        getDialogPane().setContent(Controls.vbox("encoding-dialog", advice, Controls.tall(list), preview));
        getDialogPane().getStylesheets().add(Theme.stylesheet("sentences"));
        getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, USE);
        Button use = Controls.disabledWhen(OwnedDialogs.button(this, USE), selected.isNull());
        RowCell.onEnter(list, row -> use.fire());
        setResultConverter(button -> USE.equals(button) ? selected.get().encoding() : null);
        setOnShown(event -> Platform.runLater(list::requestFocus));
    }

    private static List<Decoding> rows(EncodingSample sample) {
        return Resources.text("text/encodings.tsv")
                .lines()
                .map(line -> line.split("\t", 2))
                .filter(cells -> Charset.isSupported(cells[0]))
                .flatMap(cells -> {
                    Charset encoding = Charset.forName(cells[0]);
                    return sample.in(encoding).map(lines -> new Decoding(encoding, cells[1], lines)).stream();
                })
                .toList();
    }

    private static Region draw(Decoding row) {
        return Controls.row(
                Controls.label(row.title(), "encoding-title"),
                Controls.label(row.encoding().name().replaceFirst("^x-", ""), "encoding-name", "muted"),
                Controls.label(words(row)));
    }

    /** Those that tell encodings apart, or else the first line. */
    private static String words(Decoding row) {
        String words = WORD_BEYOND_ASCII
                .matcher(String.join("\n", row.lines()))
                .results()
                .map(MatchResult::group)
                .distinct()
                .limit(WORDS_IN_ROW)
                .collect(Collectors.joining("  "));
        return words.isEmpty() ? row.lines().stream().findFirst().orElse("") : words;
    }
}
