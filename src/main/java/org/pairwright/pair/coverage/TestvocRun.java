package org.pairwright.pair.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/** Tries an analyser's forms a batch at a time, keeping only counts and a few examples, however many forms there are. */
final class TestvocRun {
    private static final int BATCH = 4000;
    private static final int MOST_EXAMPLES = 50;
    private static final int MOST_GROUPS = 2000;

    private static final class Tally {
        long count;
        final Map<String, Testvoc.Failure> examplesByLemma = new LinkedHashMap<>();
    }

    private final Iterator<Lexicon.Entry> entries;
    private final FormChecker trial;
    private final Map<FailureCause, Tally> tallies = new LinkedHashMap<>();
    private long forms;

    TestvocRun(Pipeline pipeline) {
        entries = AnalyserForms.formsOf(pipeline).iterator();
        trial = new FormChecker(pipeline);
    }

    Testvoc run(long limit, Progress progress) {
        while (entries.hasNext() && forms < limit) {
            progress.check("Trying the dictionary's forms", (int) Math.min(forms, Integer.MAX_VALUE), 0);
            var batches = Stream.generate(() -> nextBatch(limit))
                    .limit(2L * Runtime.getRuntime().availableProcessors())
                    .filter(batch -> !batch.isEmpty())
                    .toList();
            Parallel.map(batches, trial::failures).forEach(failures -> failures.forEach(this::add));
        }
        return new Testvoc(
                forms,
                !entries.hasNext(),
                tallies.entrySet().stream()
                        .map(tally -> new Testvoc.Group(
                                tally.getKey(),
                                tally.getValue().count,
                                List.copyOf(tally.getValue().examplesByLemma.values())))
                        .sorted(Comparator.comparingLong(Testvoc.Group::count).reversed())
                        .toList());
    }

    private List<Lexicon.Entry> nextBatch(long limit) {
        List<Lexicon.Entry> batch = new ArrayList<>();
        while (batch.size() < BATCH && forms < limit && entries.hasNext()) {
            batch.add(entries.next());
            forms++;
        }
        return batch;
    }

    private void add(Testvoc.Failure failure) {
        boolean hasRoom = tallies.size() < MOST_GROUPS || tallies.containsKey(failure.cause());
        Tally tally = tallies.computeIfAbsent(
                hasRoom ? failure.cause() : new FailureCause(failure.cause().kind(), ""), cause -> new Tally());
        tally.count++;
        if (tally.examplesByLemma.size() < MOST_EXAMPLES) {
            tally.examplesByLemma.putIfAbsent(failure.asked().lemma(), failure);
        }
    }
}
