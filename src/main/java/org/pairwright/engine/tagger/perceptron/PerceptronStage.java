package org.pairwright.engine.tagger.perceptron;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.tagger.StrictWord;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** Tags a sentence at a time, by a beam search over its ambiguous words. */
public final class PerceptronStage implements Stage {
    private final PerceptronModel model;
    private final Memo<Described.Word> words;

    public PerceptronStage(PerceptronModel model, TaggerOptions options, ApertiumRelease release) {
        this.model = model;
        words = new Memo<>(form -> new Described.Word(StrictWord.parse(form, release), options, model.partCount()));
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new Run(new MixedOutput(next), trace);
    }

    private final class Run implements TokenSink {
        private final MixedOutput out;
        private final TraceSink trace;
        private final FeatureContext sentence = new FeatureContext(model);
        private final List<String> blanks = new ArrayList<>();
        private final List<Origin> origins = new ArrayList<>();
        private final HeldText blank = new HeldText();
        private boolean isAfterWord;
        private int wordsWritten;

        Run(MixedOutput out, TraceSink trace) {
            this.out = out;
            this.trace = trace;
        }

        @Override
        public void text(String text, Origin origin) {
            blank.add(text);
            isAfterWord &= text.isEmpty();
        }

        @Override
        public void word(String form, Origin origin) {
            Described.Word word = words.get(form);
            sentence.words.add(word);
            blanks.add(blank.take());
            origins.add(origin);
            isAfterWord = true;
            if (word.endsSentence) {
                tag();
            }
        }

        /** Native swallows a NUL that touches the word before it. Any other ends the sentence, even without -z. */
        @Override
        public void flush() {
            if (!isAfterWord) {
                tag();
                out.blank(blank.take());
                out.flush();
            }
            isAfterWord = false;
        }

        @Override
        public void end() {
            tag();
            out.blank(blank.take());
            out.end();
        }

        private void tag() {
            FeatureContext.Tagging[] beam = {FeatureContext.Tagging.EMPTY};
            for (int word = 0; word < sentence.words.size(); word++) {
                if (sentence.words.get(word).readings.size() > 1) {
                    beam = Beam.best(extended(beam, word), model.beamWidth);
                }
            }
            int[] chosen = new int[sentence.words.size()];
            for (FeatureContext.Tagging path = beam[0]; path.previous() != null; path = path.previous()) {
                chosen[path.word()] = path.reading();
                if (trace.isOn()) {
                    explain(path, path.previous());
                }
            }
            for (int word = 0; word < chosen.length; word++) {
                out.blank(blanks.get(word));
                out.word(sentence.words.get(word).written.get(chosen[word]), origins.get(word));
            }
            wordsWritten += chosen.length;
            sentence.words.clear();
            blanks.clear();
            origins.clear();
        }

        /** Taggings mostly differ further back than the features look, and then share their scores. */
        private FeatureContext.Tagging[] extended(FeatureContext.Tagging[] beam, int word) {
            int readings = sentence.words.get(word).readings.size();
            FeatureContext.Tagging[] all = new FeatureContext.Tagging[beam.length * readings];
            double[][][] scores = new double[beam.length][][];
            int[] firstAsked = new int[beam.length];
            for (int i = 0; i < beam.length; i++) {
                int alike = 0;
                while (alike < i && !beam[alike].agreesFrom(firstAsked[alike], beam[i])) {
                    alike++;
                }
                scores[i] = alike < i ? scores[alike] : scoresAfter(beam[i], word);
                firstAsked[i] = alike < i ? firstAsked[alike] : sentence.firstAsked;
                for (int reading = 0; reading < readings; reading++) {
                    all[i * readings + reading] = new FeatureContext.Tagging(
                            word, reading, sum(beam[i].score(), scores[i][reading]), beam[i]);
                }
            }
            return all;
        }

        /** For each reading of the word, the score of each morpheme. */
        private double[][] scoresAfter(FeatureContext.Tagging path, int word) {
            sentence.path = path;
            sentence.word = word;
            sentence.firstAsked = word;
            double[][] scores = new double[sentence.words.get(word).readings.size()][];
            for (sentence.reading = 0; sentence.reading < scores.length; sentence.reading++) {
                double[] parts = new double[sentence.lengthAt(word)];
                for (sentence.morpheme = 0; sentence.morpheme < parts.length; sentence.morpheme++) {
                    parts[sentence.morpheme] = model.score(sentence);
                }
                scores[sentence.reading] = parts;
            }
            return scores;
        }

        private static double sum(double start, double[] parts) {
            double sum = start;
            for (double part : parts) {
                sum += part;
            }
            return sum;
        }

        /** Scores the other readings after the words as they were tagged. */
        private void explain(FeatureContext.Tagging chosen, FeatureContext.Tagging before) {
            StrictWord word = sentence.words.get(chosen.word()).source;
            double[][] scores = scoresAfter(before, chosen.word());
            double own = sum(0, scores[chosen.reading()]);
            for (int other = 0; other < word.readings().size(); other++) {
                if (other != chosen.reading()) {
                    double gain = sum(0, scores[other]);
                    String why = gain == own
                            ? "the tagger scores it %.2f here, just as the chosen reading"
                            : "the tagger scores it %.2f here, and the chosen reading %.2f"
                                    + (gain > own ? ", but the words after it favour that one" : "");
                    trace.accept(new TraceEvent.Dropped(
                            wordsWritten + chosen.word(),
                            word.text(other),
                            String.format(Locale.ROOT, why, gain, own),
                            List.of()));
                }
            }
        }
    }
}
