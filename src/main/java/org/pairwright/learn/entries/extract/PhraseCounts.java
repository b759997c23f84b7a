package org.pairwright.learn.entries.extract;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.extract.Extracted.Kind;
import org.pairwright.learn.entries.extract.PhraseOccurrence.NeighbourTags;
import org.pairwright.learn.entries.extract.PhraseOccurrence.Phrases;
import org.pairwright.learn.entries.extract.PhraseOccurrence.Rivalry;

/** Sums the occurrences of each source over its inflected forms, and ranks its translations. */
final class PhraseCounts {
    /** A translation with a smaller share of its source's occurrences is rare, or an error of alignment. */
    private static final double LEAST_SHARE = 0.06;
    /** A phrase with a smaller share of the occurrences of its rarest word is taken for a free combination. */
    private static final double LEAST_COHESION = 0.1;
    /** A phrase that is seen so often is worth listing even so. */
    private static final int COMMON = 12;
    /** A name that the translations leave as it is needs an entry less, so it must be seen so often. */
    private static final int LEAST_UNCHANGED = 5;
    /** So many occurrences must show that a noun changes its number. */
    private static final int LEAST_CHANGES = 3;

    /** A noun is taken for one that has only this form when it has been seen so often, and never otherwise. */
    private static final int LEAST_IN_ONE_FORM = 10;

    private record Pairing(Phrases phrases, String category) {}

    private static final class Count {
        int all;
        int tight;
        int cutShort;
        int rarestCount;
        int setOff;
        double lexicalWeight;

        double likelihood;
        final IntList nominals = new IntArrayList(2);
        final Map<NeighbourTags, Integer> neighbours = new HashMap<>(2);
        final LongSet stems = new LongArraySet(1);
        final Map<String, Integer> genders = new LinkedHashMap<>(2);
        final Map<Phrases, Integer> forms = new LinkedHashMap<>(2);
    }

    private final ExtractionOptions options;
    private final int leastFragments;
    private final String origin;
    private final Map<Rivalry, Map<Pairing, Count>> counts = new LinkedHashMap<>();

    /** By lemma and category. A known word's stem may also be that of another category, so it cannot count the word. */
    private final Map<List<String>, Integer> tagged = new HashMap<>();

    PhraseCounts(ExtractionOptions options, int leastFragments, String origin) {
        this.leastFragments = leastFragments;
        this.options = options;
        this.origin = origin;
    }

    /** Counts a place at which the tagger chose the reading, aligned or not. */
    void addTagged(Reading chosen) {
        tagged.merge(List.of(Lemmas.lower(chosen.lemma()), chosen.category()), 1, Integer::sum);
    }

    void add(PhraseOccurrence seen) {
        Count count = counts.computeIfAbsent(seen.rivalry(), key -> new LinkedHashMap<>(2))
                .computeIfAbsent(new Pairing(seen.phrases(), seen.category()), key -> new Count());
        count.all++;
        count.setOff += seen.stems().rarestCount() == 0 ? 1 : 0;
        count.stems.add(seen.stems().phrase());
        count.rarestCount = Math.max(count.rarestCount, seen.stems().rarestCount());
        count.tight += seen.isTight() ? 1 : 0;
        count.cutShort += seen.isCutShort() ? 1 : 0;
        count.lexicalWeight = Math.max(count.lexicalWeight, seen.setting().lexicalWeight());

        count.likelihood = Math.max(count.likelihood, seen.setting().likelihood());
        count.nominals.addAll(seen.setting().nominals());
        count.neighbours.merge(seen.setting().neighbours(), 1, Integer::sum);
        count.forms.merge(seen.inflected(), 1, Integer::sum);
        if (!seen.gender().isEmpty()) {
            count.genders.merge(seen.gender(), 1, Integer::sum);
        }
    }

    LongSet sourceStems() {
        LongSet stems = new LongOpenHashSet();
        counts.values().forEach(pairings -> pairings.values().forEach(count -> stems.addAll(count.stems)));
        return stems;
    }

    /**
     * The sources that have a translation worth trying.
     *
     * @param occurrences of each of the {@link #sourceStems}, aligned or not
     * @param isPresent whether the pair has that translation and no other, which then takes no runner-up's place
     * @param weigh gives the candidates for a translation
     */
    List<Extracted> ranked(
            Long2IntMap occurrences,
            Predicate<EntryProposal> isPresent,
            Function<EntryEvidence, List<Extracted.Translation>> weigh) {
        Map<String, Integer> phrases = new HashMap<>();
        counts.forEach((rivalry, pairings) -> {
            if (rivalry.kind() != Kind.FRAGMENT) {
                phrases.merge(Lemmas.lower(rivalry.source()), total(pairings), Integer::sum);
            }
        });
        List<Extracted> all = new ArrayList<>();
        counts.forEach((rivalry, pairings) -> {
            if (rivalry.kind() != Kind.FRAGMENT || phrases.getOrDefault(rivalry.source(), 0) < options.leastCount()) {
                rank(rivalry, pairings, occurrences, isPresent, weigh).ifPresent(all::add);
            }
        });
        return all;
    }

    private Optional<Extracted> rank(
            Rivalry rivalry,
            Map<Pairing, Count> pairings,
            Long2IntMap occurrences,
            Predicate<EntryProposal> isPresent,
            Function<EntryEvidence, List<Extracted.Translation>> weigh) {
        int total = total(pairings);
        int occurring = Math.max(
                total,
                rivalry.category().isEmpty()
                        ? pairings.values().stream()
                                .flatMapToLong(count -> count.stems.longStream())
                                .distinct()
                                .mapToInt(occurrences::get)
                                .sum()
                        : tagged.getOrDefault(List.of(rivalry.source(), rivalry.category()), 0));
        int cutShort =
                pairings.values().stream().mapToInt(count -> count.cutShort).sum();
        boolean coheres = total >= COMMON
                || pairings.values().stream()
                        .anyMatch(count -> 3 * count.setOff >= count.all
                                || (count.all > options.leastCount()
                                        && occurring >= LEAST_COHESION * count.rarestCount));
        Kind kind = options.isWide() && (2 * cutShort > total || !coheres) ? Kind.FRAGMENT : rivalry.kind();
        int most = kind == Kind.FRAGMENT ? 1 : 1 + options.runnersUp();
        List<Map.Entry<Pairing, Count>> sorted = pairings.entrySet().stream()
                .filter(each -> score(each.getValue())
                        >= least(kind, rivalry, each.getKey().phrases()))
                .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(this::score)
                        .thenComparingDouble(count -> count.lexicalWeight)
                        .reversed()))
                .toList();
        List<Extracted.Translation> kept = new ArrayList<>();
        int rivals = 0;
        for (Map.Entry<Pairing, Count> each : sorted) {
            if (rivals == most
                    || ((options.isWide() || !kept.isEmpty()) && score(each.getValue()) < LEAST_SHARE * occurring)) {
                break;
            }
            EntryProposal proposal =
                    proposal(each.getKey(), each.getValue(), rivalry.category().isEmpty());
            kept.addAll(
                    kind == Kind.FRAGMENT || !options.isWide()
                            ? List.of(new Extracted.Translation(proposal, each.getValue().all, ""))
                            : weigh.apply(evidence(proposal, each.getValue(), pairings, occurring)));
            rivals += most > 1 && isPresent.test(proposal) ? 0 : 1;
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(new Extracted(kind, rivalry.length(), kept));
    }

    private int least(Kind kind, Rivalry rivalry, Phrases words) {
        if (kind == Kind.FRAGMENT) {
            return Math.max(options.leastCount(), leastFragments);
        }
        if (rivalry.length() > 1 || !rivalry.category().isEmpty()) {
            return options.leastCount();
        }
        return words.source().equals(words.target()) && Lemmas.hasCapital(words.source())
                ? Math.max(options.leastCount(), LEAST_UNCHANGED)
                : options.leastCount() - (EntryEvidence.areCognates(words.source(), words.target()) ? 1 : 0);
    }

    private static EntryEvidence evidence(
            EntryProposal entry, Count count, Map<Pairing, Count> pairings, int occurring) {
        Map<String, Map<NeighbourTags, Integer>> others = new HashMap<>();
        pairings.forEach((pairing, other) -> {
            if (!other.equals(count)) {
                others.putIfAbsent(pairing.phrases().target(), other.neighbours);
            }
        });
        int[] beside = new int[2];
        Int2IntOpenHashMap times = new Int2IntOpenHashMap();
        count.nominals.forEach(word -> {
            int side = Math.floorMod(word, PhraseOccurrence.Setting.EDGES) / 2;
            beside[side] = Math.max(beside[side], 1 + times.addTo(word, 1));
        });
        return new EntryEvidence(entry, count.neighbours, others, occurring, beside[0], beside[1], count.likelihood);
    }

    /** A loose edge is weaker evidence, since any unlinked neighbour makes one. */
    private double score(Count count) {
        return options.isWide() ? (count.all + count.tight) / 2.0 : count.all;
    }

    private EntryProposal proposal(Pairing pairing, Count count, boolean isNew) {
        Phrases phrases = options.isWide() ? usualForm(pairing.phrases(), count, isNew) : pairing.phrases();
        String gender = commonest(count.genders).map(tag -> "." + tag).orElse("");
        return new EntryProposal(phrases.source(), phrases.target(), pairing.category() + gender, origin);
    }

    /** Some nouns have one number, as "United Nations" has, or change it, as "state aid" does to "ayudas estatales". */
    private static Phrases usualForm(Phrases plain, Count count, boolean isNew) {
        Phrases usual = commonest(count.forms).orElse(plain);
        int times = count.forms.getOrDefault(usual, 0);
        boolean isSourcePlain = usual.source().equals(plain.source());
        boolean isTargetPlain = usual.target().equals(plain.target());
        boolean isName = Lemmas.hasCapital(usual.source());
        if (!isSourcePlain && !usual.source().contains(" ") && !(isNew && isName)) {
            return plain;
        }
        if (isSourcePlain != isTargetPlain) {
            return 3 * times >= 2 * count.all && (times >= LEAST_CHANGES || (isName && isNew)) ? usual : plain;
        }
        return times == count.all && (isName || times >= LEAST_IN_ONE_FORM) ? usual : plain;
    }

    private static <T> Optional<T> commonest(Map<T, Integer> counts) {
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static int total(Map<Pairing, Count> pairings) {
        return pairings.values().stream().mapToInt(count -> count.all).sum();
    }
}
