package org.pairwright.learn.entries.validate;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.extract.Extracted.Translation;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Trial;
import org.pairwright.pair.effect.Sampling;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.Progress;

/**
 * Tries entries on the training corpus, against the pair with the entries kept so far. Results are noted as they come,
 * and those that a run noted before it was cut short are not measured again. Review is given only what was measured alone.
 */
final class Trials {
    private static final int SAVED_AT_ONCE = 2000;

    /** So many of an entry's sentences show which kept entries fire on its words. */
    private static final int SENTENCES_READ = 10;

    private static final ObjectMapper JSON =
            JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

    /**
     * How an entry did.
     *
     * @param alone whether the effect is the one that Review would show
     * @param onTop whether any entries had been kept
     * @param better the numbers of the sentences that it made better
     * @param basis the indices of the kept entries that fire on its own words
     */
    record Result(
            Effect effect,
            boolean alone,
            boolean onTop,
            List<Integer> better,
            List<Integer> worse,
            List<Integer> basis) {}

    private record Kept(EntryProposal entry, Predicate<String> isSource, int index) {}

    private record Tried(Translation translation, Result result, Measurement measurement) {}

    private final LearningRun run;
    private final BitSet repeats;
    private final Sampling sampling;
    private final Progress progress;
    private final String state;
    private final LoadedPair start;
    private final TranslatedCorpus first;
    private final Map<String, Result> results = new HashMap<>();
    private final List<Kept> kept = new ArrayList<>();
    private final Map<String, List<Kept>> keptByLemma = new HashMap<>();

    private LoadedPair pair;
    private TranslatedCorpus corpus;

    Trials(String state, LearningRun run, LoadedPair pair, CorpusSplit split, Sampling sampling, Progress progress) {
        this.state = state;
        this.run = run;
        this.pair = pair;
        this.sampling = sampling;
        this.progress = progress;
        repeats = split.repeats();
        start = pair;
        run.notes().forEach((name, json) -> parse(json).ifPresent(result -> results.put(name, result)));
        first = TranslatedCorpus.lean(pair.pipeline(), split.measured(), progress);
        corpus = first;
    }

    String state() {
        return state;
    }

    /** Puts them in the review, and tries those that no doubt rules out. */
    void measure(String task, List<Translation> translations) {
        List<Tried> waiting = new ArrayList<>();
        progress.inBatches(
                task,
                translations.stream()
                        .filter(each -> !each.isDoubtful() && !results.containsKey(nameOf(each.proposal())))
                        .toList(),
                this::attempt,
                batch -> {
                    waiting.addAll(batch);
                    if (waiting.size() >= SAVED_AT_ONCE) {
                        save(waiting);
                    }
                });
        save(waiting);
        run.save(translations.stream()
                .filter(each -> !isMeasuredAlone(each.proposal()))
                .map(each -> Finding.unmeasured(each.proposal(), each.frequency()))
                .toList());
    }

    /** Gives the review the effect of each alone, on the pair as it is. */
    void measureAlone(List<EntryProposal> entries) {
        List<Finding> findings = new ArrayList<>();
        progress.inBatches(
                "Measuring each entry alone",
                entries.stream().filter(entry -> !isMeasuredAlone(entry)).toList(),
                entry -> Finding.measured(entry, 0, start.trial(entry, first).measure(first, sampling, state)),
                findings::addAll);
        run.save(findings);
    }

    private boolean isMeasuredAlone(EntryProposal entry) {
        Result result = results.get(nameOf(entry));
        return result != null && result.alone();
    }

    Result resultOf(EntryProposal entry) {
        return Objects.requireNonNull(results.get(nameOf(entry)));
    }

    List<EntryProposal> basisOf(EntryProposal entry) {
        return resultOf(entry).basis().stream()
                .map(index -> kept.get(index).entry())
                .toList();
    }

    /** Later entries are tried on top of these. */
    void keep(List<EntryProposal> entries) {
        if (entries.isEmpty()) {
            return;
        }
        String adding = "Adding the entries that passed";
        BitSet changed = new BitSet();
        progress.inBatches(
                adding, entries, entry -> pair.trial(entry, corpus).sentences(), batch -> batch.forEach(changed::or));
        for (EntryProposal entry : entries) {
            Kept added = new Kept(entry, start.isSourceOf(entry), kept.size());
            kept.add(added);
            keptByLemma
                    .computeIfAbsent(lemmaOf(entry.source()), none -> new ArrayList<>())
                    .add(added);
        }
        pair = pair.with(entries);
        corpus = corpus.again(pair.pipeline(), changed::get, (task, done, total) -> progress.at(adding, done, total));
    }

    /**
     * The kept entries that do no good where they still fire, since longer ones have taken the sentences that they made
     * better. A word that the pair lacks stays, as it will be needed in other phrases.
     */
    List<EntryProposal> useless() {
        return kept.stream().filter(this::isUseless).map(Kept::entry).toList();
    }

    private boolean isUseless(Kept each) {
        Result result = resultOf(each.entry());
        Predicate<Integer> fires =
                number -> firesIn(Collections.binarySearch(corpus.sentences().numbers(), number), each);
        long better = result.better().stream().filter(fires).count();
        long lead = better - result.worse().stream().filter(fires).count();
        boolean isNewWord =
                !each.entry().source().contains(" ") && result.effect().today().isEmpty();
        return better < result.better().size() && (lead < 0 || (lead == 0 && !isNewWord));
    }

    /** A repeated pair is no further evidence, so it is tried once. */
    private Tried attempt(Translation translation) {
        Trial trial = pair.trial(translation.proposal(), corpus);
        boolean alone = kept.isEmpty() && !trial.sentences().intersects(repeats);
        trial.sentences().andNot(repeats);
        Measurement measurement = trial.measure(corpus, sampling, state);
        Result result = new Result(
                measurement.effect(),
                alone,
                !kept.isEmpty(),
                numbers(measurement, SentenceChange::isBetter),
                numbers(measurement, SentenceChange::isWorse),
                kept.isEmpty() ? List.of() : basis(translation.proposal(), trial.sentences()));
        return new Tried(translation, result, measurement);
    }

    /** The tagger may misread words that stand alone, so their categories are those that most of the entry's sentences have. */
    private List<Integer> basis(EntryProposal entry, BitSet sentences) {
        int[] read = sentences.stream().limit(SENTENCES_READ).toArray();
        return pair.wordsOf(entry).stream()
                .flatMap(word -> keptByLemma.getOrDefault(lemmaOf(word), List.of()).stream())
                .distinct()
                .filter(other ->
                        entry.source().contains(" ") || other.entry().category().equals(entry.category()))
                .filter(other -> 2
                                * Arrays.stream(read)
                                        .filter(sentence -> firesIn(sentence, other))
                                        .count()
                        > read.length)
                .map(Kept::index)
                .toList();
    }

    private boolean firesIn(int sentence, Kept entry) {
        return corpus.index().wordsOf(sentence).stream().anyMatch(entry.isSource());
    }

    private void save(List<Tried> tried) {
        run.save(tried.stream()
                .filter(each -> each.result().alone())
                .map(each -> Finding.measured(
                        each.translation().proposal(), each.translation().frequency(), each.measurement()))
                .toList());
        Map<String, String> notes = new HashMap<>();
        for (Tried each : tried) {
            String name = nameOf(each.translation().proposal());
            results.put(name, each.result());
            notes.put(name, JSON.valueToTree(each.result()).toString());
        }
        run.note(notes);
        tried.clear();
    }

    /** What cannot be read is measured again. */
    private static Optional<Result> parse(String json) {
        try {
            return Optional.of(JSON.readValue(json, Result.class));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    private static List<Integer> numbers(Measurement measurement, Predicate<SentenceChange> wanted) {
        return IntArrayList.toList(measurement.changes().stream().filter(wanted).mapToInt(SentenceChange::number));
    }

    private static String nameOf(EntryProposal entry) {
        return entry.readable();
    }

    private static String lemmaOf(String word) {
        int tags = word.indexOf('<');
        return (tags < 0 ? word : word.substring(0, tags)).replace("#", "").toLowerCase(Locale.ROOT);
    }
}
