package org.pairwright.learn.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.Progress;

/**
 * Where a word stands in a corpus.
 *
 * @param sentences with their translations, as changes that change nothing
 * @param chosen how often each source word was given each translation there, by the two words
 */
public record WordExamples(List<SentenceChange> sentences, int corpusSize, Map<List<LexiconWord>, Integer> chosen) {
    /** A source word counts where it is looked up, and a target word where it is generated. */
    public static WordExamples of(WordPage page, TranslatedCorpus corpus) {
        LexiconWord word = page.word();
        PipelineLayout layout = corpus.pipeline().layout();
        Sentences all = corpus.sentences();
        int step = layout.start(word.isTarget() ? StageRole.GENERATION : StageRole.BILINGUAL);
        Memo<Boolean> isIt = new Memo<>(form -> word.isIn(Reading.parse(form)));
        List<SentenceChange> sentences = new ArrayList<>();
        Map<List<LexiconWord>, Integer> chosen = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Progress.stopIfCancelled();
            if (corpus.input(i, step).words().stream().anyMatch(isIt::get)) {
                sentences.add(new SentenceChange(
                        all.numbers().get(i),
                        all.sources().get(i),
                        all.hasReferences() ? all.references().get(i) : List.of(),
                        corpus.translation(i),
                        corpus.translation(i),
                        0));
                for (String form :
                        corpus.input(i, layout.end(StageRole.SELECTION)).words()) {
                    LexicalUnit unit = LexicalUnit.parse(form, Origin.NONE);
                    page.translations().stream()
                            .filter(each -> each.source().isIn(unit.head())
                                    && each.target().isIn(unit.first()))
                            .limit(1)
                            .forEach(each -> chosen.merge(List.of(each.source(), each.target()), 1, Integer::sum));
                }
            }
        }
        return new WordExamples(sentences, all.size(), chosen);
    }

    public int timesChosen(WordTranslation translation) {
        return chosen.getOrDefault(List.of(translation.source(), translation.target()), 0);
    }
}
