package org.pairwright.engine.tagger.unigram;

import java.util.List;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.tagger.StrictWord;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** Gives each word the first of its best readings, whatever stands around it. */
public final class UnigramStage implements Stage {
    private record Choice(String written, int reading) {}

    private final UnigramModel model;
    private final ApertiumRelease release;
    private final Memo<Choice> choices;

    public UnigramStage(UnigramModel model, TaggerOptions options, ApertiumRelease release) {
        this.model = model;
        this.release = release;
        choices = new Memo<>(form -> {
            StrictWord word = StrictWord.parse(form, release);
            List<UnigramModel.Score> scores = word.readings().size() > 1 ? scores(word) : List.of();
            int best = 0;
            for (int i = 1; i < scores.size(); i++) {
                best = scores.get(i).isAbove(scores.get(best)) ? i : best;
            }
            return new Choice(word.written(best, options), best);
        });
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new ForwardingSink(next) {
            private int words;

            @Override
            public void word(String form, Origin origin) {
                Choice choice = choices.get(form);
                if (trace.isOn()) {
                    explain(StrictWord.parse(form, release), choice.reading, words++, trace);
                }
                this.next.word(choice.written, origin);
            }

            /** Native swallows a NUL, even with {@code -z}. */
            @Override
            public void flush() {}
        };
    }

    private List<UnigramModel.Score> scores(StrictWord word) {
        return word.readings().stream().map(model::score).toList();
    }

    private void explain(StrictWord word, int chosen, int index, TraceSink trace) {
        List<UnigramModel.Score> scores = scores(word);
        for (int i = 0; i < scores.size(); i++) {
            if (i != chosen) {
                String why = "the tagger scores it " + scores.get(i).readable()
                        + (scores.get(chosen).isAbove(scores.get(i))
                                ? ", and the chosen reading "
                                        + scores.get(chosen).readable()
                                : " like the chosen reading, which comes first");
                trace.accept(new TraceEvent.Dropped(index, word.text(i), why, List.of()));
            }
        }
    }
}
