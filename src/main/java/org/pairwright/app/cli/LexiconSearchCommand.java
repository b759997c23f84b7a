package org.pairwright.app.cli;

import java.util.List;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.lexicon.ModeLexicon;
import org.pairwright.learn.lexicon.WordSearch;
import org.pairwright.pair.Pair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "search", description = "Lists the words of both languages that fit a text, with their translations.")
final class LexiconSearchCommand extends Subcommand {
    @Mixin
    private final ModeOptions options = new ModeOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TEXT",
            description = "Part of a lemma, or a form. It may end in a category: book.n. Default: all words.")
    private String text = "";

    @Override
    void run() {
        try (Pair pair = options.open(console)) {
            ModeLexicon lexicon =
                    new ModeLexicon(PairOptions.snapshot(pair, options.mode(), RunOptions.DEFAULT, console));
            List<WordSearch.FoundWord> found = new WordSearch(lexicon).find(text, word -> true);
            found.forEach(each -> print(String.join(
                    "\t",
                    lexicon.language(each.word().isTarget()),
                    each.word().spelling(),
                    each.word().category(),
                    String.join(", ", each.translations()))));
            if (found.isEmpty()) {
                note("No word fits \"" + text + "\".");
            }
            failIf(found.isEmpty());
        }
    }
}
