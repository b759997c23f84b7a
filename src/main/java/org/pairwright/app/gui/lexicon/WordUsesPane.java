package org.pairwright.app.gui.lexicon;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.sentences.TextLines;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.learn.lexicon.FormRow;
import org.pairwright.learn.lexicon.WordExamples;
import org.pairwright.learn.lexicon.WordPage;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.language.LemmaMention;

/** The rules that name a word, over the corpus's sentences that have it. */
final class WordUsesPane extends VBox {
    private static final int MOST_RULES_IN_SIGHT = 4;
    private static final double RULE_HEIGHT_EM = 3.45;

    WordUsesPane(LexiconViewModel model) {
        ListView<LemmaMention> rules = RowCell.list(
                WordUsesPane::draw,
                rule -> (rule.title() + "\n" + rule.detail()).strip(),
                rule -> model.session.openLocation(rule.at()));
        Controls.styled(Controls.named(rules, "word-rules", "Rules that name the word"), "test-list");
        rules.setPlaceholder(Controls.label("No other rule with a source names it.", "muted"));
        rules.setMinHeight(USE_PREF_SIZE);

        model.page.subscribe(page -> {
            List<LemmaMention> naming = page == null ? List.of() : page.naming();
            rules.getItems().setAll(naming);
            rules.setStyle("-fx-pref-height: "
                    + RULE_HEIGHT_EM * Math.max(1, Math.min(MOST_RULES_IN_SIGHT, naming.size())) + "em;");
        });

        ListView<SentenceChange> sentences = RowCell.list(
                each -> draw(each, model.page.get()),
                each -> "Trace sentence " + each.number(),
                each -> model.session.showSentence(each.source()));
        Controls.styled(Controls.named(sentences, "word-sentences", "Sentences with the word"), "sentence-list");
        Label count = Controls.label("", "file-purpose");
        Label advice = Controls.paragraph("", "empty-advice");
        Button attach = Controls.hidden(Controls.button("Attach a corpus…", model::attachCorpus));
        sentences.setPlaceholder(Controls.vbox("empty-state", advice, attach));
        model.examples.subscribe(found -> {
            Optional<WordExamples> examples = Optional.ofNullable(found).flatMap(Function.identity());
            boolean lacksCorpus = found != null && examples.isEmpty();
            sentences.getItems().setAll(examples.map(WordExamples::sentences).orElse(List.of()));
            sentences.scrollTo(0);
            count.setText(examples.map(each ->
                            Controls.number(each.sentences().size()) + " of " + Controls.number(each.corpusSize())
                                    + (each.sentences().isEmpty() ? "" : ". Click one to trace it"))
                    .orElse(""));
            advice.setText(
                    found == null
                            ? "Looking in the corpus…"
                            : !lacksCorpus
                                    ? "No sentence of the corpus has it."
                                    : model.session.isReadOnly()
                                            ? "An editable copy of the mode can have a corpus, whose sentences show here."
                                            : "With a corpus, the word's sentences show here, and each correction lists those that it changes.");
            attach.setVisible(lacksCorpus && !model.session.isReadOnly());
        });
        getChildren()
                .addAll(
                        Controls.hbox(
                                "panel-header",
                                Controls.label("Rules that name it", "panel-title"),
                                Controls.label(
                                        model.page.map(page ->
                                                Controls.number(page.naming().size())),
                                        "file-purpose")),
                        rules,
                        Controls.hbox("panel-header", Controls.label("Sentences", "panel-title"), count),
                        Controls.tall(sentences));
        setMinWidth(240);
    }

    private static Region draw(LemmaMention rule) {
        return new VBox(
                Controls.label(rule.title()),
                Controls.label(
                        FileNames.brief(rule.at().file()) + (rule.detail().isEmpty() ? "" : ". " + rule.detail()),
                        "file-purpose"));
    }

    private static Region draw(SentenceChange sentence, @Nullable WordPage page) {
        Pattern spellings = Pattern.compile(Stream.ofNullable(page)
                .flatMap(shown -> shown.forms().stream())
                .flatMap(form -> Stream.of(form.spelling().split(Pattern.quote(FormRow.OR), 0)))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?iu)(?<!\\p{L})(?=\\S)(?:", ")(?!\\p{L})")));
        boolean isTarget = page != null && page.word().isTarget();
        TextLines lines = isTarget
                ? new TextLines().add("Source", sentence.source()).add("Result", sentence.after(), spellings)
                : new TextLines().add("Source", sentence.source(), spellings).add("Result", sentence.after());
        sentence.references().forEach(reference -> lines.add("Reference", reference));
        return lines;
    }
}
