package org.pairwright.learn.heldout;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Quantity;

/**
 * The test and dev sentences of a run, in both languages. Sentences that differ only in case, spacing or the composition
 * of their letters are the same. Each method that leaves something out tells how much.
 */
public final class HeldOut {
    /** A sentence of so many characters is not found inside other text by chance. */
    private static final int LONG = 30;

    private final String kind;
    private final List<String> references;
    private final Consumer<Diagnostic> warnings;
    private final Set<String> keys = new HashSet<>();

    /** The long keys, by the hash of their first characters. */
    private final Map<Integer, List<String>> longKeys = new HashMap<>();

    public HeldOut(List<SentencePair> test, List<SentencePair> dev, Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
        kind = dev.isEmpty() ? "test" : test.isEmpty() ? "dev" : "test or dev";
        List<SentencePair> all = Stream.concat(test.stream(), dev.stream()).toList();
        references = all.stream()
                .flatMap(pair -> pair.references().stream())
                .distinct()
                .toList();
        Stream.concat(all.stream().map(SentencePair::source), references.stream())
                .map(HeldOut::key)
                .filter(key -> !key.isEmpty() && keys.add(key) && key.length() >= LONG)
                .forEach(key -> longKeys.computeIfAbsent(key.substring(0, LONG).hashCode(), none -> new ArrayList<>())
                        .add(key));
    }

    /** Of a test text in one language. */
    public static HeldOut ofText(List<String> test, Consumer<Diagnostic> warnings) {
        return new HeldOut(
                test.stream().map(line -> new SentencePair(line, List.of(line))).toList(), List.of(), warnings);
    }

    /** At most so many pairs, from all over the corpus, since its beginning may be about one subject. */
    public static List<SentencePair> spread(List<SentencePair> pairs, int most) {
        int count = Math.min(most, pairs.size());
        return IntStream.range(0, count)
                .mapToObj(i -> pairs.get((int) ((long) i * pairs.size() / count)))
                .toList();
    }

    public boolean has(String sentence) {
        return !keys.isEmpty() && keys.contains(key(sentence));
    }

    /** One side is enough, since the target side also trains language models. */
    public boolean has(SentencePair pair) {
        return has(pair.source()) || pair.references().stream().anyMatch(this::has);
    }

    /** The other pairs, with nothing told: for choosing further sets among them. */
    public List<SentencePair> others(List<SentencePair> corpus) {
        return corpus.stream().filter(pair -> !has(pair)).toList();
    }

    /**
     * The pairs to train on. A corpus of which none is left is refused.
     *
     * @param taken how many of the held-out pairs were chosen from this corpus, and so are not news
     */
    public List<SentencePair> training(List<SentencePair> corpus, int taken) {
        List<SentencePair> rest = others(corpus);
        requireSome(corpus, rest, "pair of the corpus");
        tell(corpus.size() - rest.size() - taken, Quantity.of(corpus.size() - taken, "pair") + " of the corpus");
        return rest;
    }

    /** A dev set without these test sentences. It is empty if nothing is left, and then one should be held out. */
    public Optional<List<SentencePair>> dev(List<SentencePair> dev) {
        List<SentencePair> rest = others(dev);
        tell(dev.size() - rest.size(), Quantity.of(dev.size(), "pair") + " of the dev set");
        if (rest.isEmpty()) {
            warnings.accept(Diagnostic.warning(null, "The dev set is held out of the corpus instead.", ""));
        }
        return Optional.of(rest).filter(pairs -> !pairs.isEmpty());
    }

    /** A text's lines, without those that are a held-out sentence or, as a paragraph may, have a long one inside. */
    public List<String> text(Path file, List<String> lines) {
        return lines(file, lines, line -> !keys.isEmpty() && isIn(key(line)));
    }

    /** The same, for a text without which nothing can be learnt. */
    public List<String> requiredText(Path file, List<String> lines) {
        List<String> rest = text(file, lines);
        requireSome(lines, rest, "line of " + file.getFileName());
        return rest;
    }

    /** Another system's translations, as source and target, without those that have a held-out side. */
    public List<SentencePair> translations(Path file, List<SentencePair> lines) {
        return lines(file, lines, this::has);
    }

    /** Nothing can be taken out of a ready-made model, so it is refused if it was plainly trained on these sentences. */
    public LanguageModel readModel(Path file) {
        LanguageModel model = LanguageModelFile.read(file);
        new KnownSentences(model, references).check(file, kind, warnings);
        return model;
    }

    private <T> List<T> lines(Path file, List<T> lines, Predicate<T> isHeld) {
        List<T> rest = lines.stream().filter(isHeld.negate()).toList();
        tell(lines.size() - rest.size(), Quantity.of(lines.size(), "line") + " of " + file.getFileName());
        return rest;
    }

    private void tell(int leftOut, String whole) {
        if (leftOut > 0) {
            String problem = String.format(Locale.ROOT, "Left out %,d of the %s", leftOut, whole);
            warnings.accept(Diagnostic.warning(null, problem + ", to keep the " + kind + " sentences unseen.", ""));
        }
    }

    private void requireSome(List<?> all, List<?> rest, String item) {
        if (rest.isEmpty() && !all.isEmpty()) {
            throw new InputException(
                    "Every " + item + " has a " + kind + " sentence, so all " + all.size()
                            + " are left out and nothing is left to learn from.",
                    "Train on other text than you tune and test on.");
        }
    }

    /** Rolls {@link String#hashCode} along the line, so that the time does not grow with the number of sentences. */
    private boolean isIn(String line) {
        int hash = 0;
        int leaving = 1;
        for (int i = 0; i < line.length(); i++) {
            hash = 31 * hash + line.charAt(i) - (i < LONG ? 0 : leaving * line.charAt(i - LONG));
            leaving *= i < LONG ? 31 : 1;
            for (String key : longKeys.getOrDefault(hash, List.of())) {
                if (line.startsWith(key, i + 1 - LONG)) {
                    return true;
                }
            }
        }
        return keys.contains(line);
    }

    /** Capitals make ß and ss alike, and Turkish ı and i. */
    private static String key(String sentence) {
        String folded = Normalizer.normalize(sentence, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .replace("I\u0307", "I")
                .replace('’', '\'');
        StringBuilder key = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (!Character.isSpaceChar(c) && !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
