package org.pairwright.engine.cg.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.stream.Memo;

/** Makes symbols, readings and words, and remembers them for all runs. Past a bound it starts afresh. */
final class WordCache {
    /** Roughly, in bytes. A mode may have several grammars. */
    private static final long BUDGET = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 24);

    private static final int END_OF_WINDOW = -1;
    private static final int SELECTED = -2;
    private static final int REMOVED = -3;

    final InternedTag endTag;
    final WordState windowStart;

    private final SetIndex index;
    private final boolean flattens;
    private final WordParser parser;
    private final AtomicInteger profileCount = new AtomicInteger();
    private volatile Memory memory;

    private final class Memory {
        final Memo<InternedTag> symbols = new Memo<>(index.features::symbol);
        final Memo<WordState> words = new Memo<>(parser::parse);
        final Memo<Tag> generatedTags = new Memo<>(parser::generatedTag);
        final Map<Key, ReadingSets> byFeatures = new ConcurrentHashMap<>();
        final Map<ReadingSets, ReadingSets> bySets = new ConcurrentHashMap<>();
        final Map<Key, WordSets> summaries = new ConcurrentHashMap<>();
        /** Threads may lose each other's additions, which only stretches the bound a little. */
        long weight;
    }

    private static final class Key {
        final int[] numbers;
        final int hash;

        /** Keeps the first so many numbers, in order and each once. */
        Key(int[] unsorted, int count) {
            Arrays.sort(unsorted, 0, count);
            int kept = 0;
            int mixed = 0;
            for (int i = 0; i < count; i++) {
                if (kept == 0 || unsorted[i] != unsorted[kept - 1]) {
                    unsorted[kept++] = unsorted[i];
                    mixed = (mixed + unsorted[i] + 1) * 0x9E3779B9;
                }
            }
            numbers = kept == unsorted.length ? unsorted : Arrays.copyOf(unsorted, kept);
            hash = mixed;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(numbers, key.numbers);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    WordCache(PreparedGrammar plan) {
        index = plan.sets;
        flattens = plan.flattens;
        parser = new WordParser(this, plan.grammar, plan.release);
        memory = new Memory();
        endTag = index.features.symbol("<<<");
        WordDraft start = new WordDraft(symbol(">>>"));
        start.readings.add(start.begin());
        start.readings.get(0).baseform = start.wordform;
        windowStart = finish(start);
    }

    InternedTag symbol(String text) {
        return memory.symbols.get(text);
    }

    WordState word(String form) {
        return memory.words.get(form);
    }

    /** The tag that a variable string has come to. */
    Tag generatedTag(String text) {
        return memory.generatedTags.get(text);
    }

    WordState finish(WordDraft draft) {
        if (draft.readings.isEmpty()) {
            ReadingDraft standIn = draft.begin();
            standIn.baseform = symbol('"' + draft.wordform.inner(2) + '"');
            standIn.isHidden = true;
            draft.readings.add(standIn);
        }
        CohortReading[] list = new CohortReading[draft.readings.size()];
        for (int i = 0; i < list.length; i++) {
            list[i] = finish(draft.readings.get(i));
        }
        return readings(draft.wordform, draft.ofWordform, list);
    }

    CohortReading finish(ReadingDraft draft) {
        InternedTag[] tags = draft.tags.toArray(new InternedTag[0]);
        weigh(100 + 16 * tags.length);
        CohortReading sub = draft.sub == null ? null : finish(draft.sub);
        CohortReading flat = null;
        if (sub != null && flattens) {
            InternedTag[] below = sub.flattened().tags;
            InternedTag[] all = Arrays.copyOf(tags, tags.length + below.length);
            System.arraycopy(below, 0, all, tags.length, below.length);
            flat = new CohortReading(draft, all, null, null, profile(all));
        }
        return new CohortReading(draft, tags, sub, flat, profile(tags));
    }

    WordState withReadings(WordState word, CohortReading[] list) {
        return list.length == 0 ? finish(emptied(word)) : readings(word.wordform, word.ofWordform, list);
    }

    private static WordDraft emptied(WordState word) {
        WordDraft draft = new WordDraft(word.wordform);
        draft.ofWordform = word.ofWordform;
        return draft;
    }

    /** The word with {@code <<<} on each reading that lacks it. */
    WordState.Change ended(WordState word) {
        WordState.Change known = word.known(END_OF_WINDOW, 0);
        if (known != null) {
            return known;
        }
        WordDraft draft = new WordDraft(word);
        for (ReadingDraft reading : draft.readings) {
            if (!reading.tags.contains(endTag)) {
                reading.add(endTag);
            }
        }
        return word.change(END_OF_WINDOW, 0, finish(draft), List.of(endTag), false, true);
    }

    /** The word with only the chosen readings, or without them. It has no more than 64. */
    WordState.Change chosen(WordState word, long which, boolean selects) {
        WordState.Change known = word.known(selects ? SELECTED : REMOVED, which);
        return known != null
                ? known
                : word.change(
                        selects ? SELECTED : REMOVED,
                        which,
                        chosen(word, BitSet.valueOf(new long[] {which}), selects),
                        List.of(),
                        true,
                        true);
    }

    /** Removing fills each gap with the last reading, and the order shows in a test with {@code NOT} and {@code C}. */
    WordState chosen(WordState word, BitSet which, boolean selects) {
        CohortReading[] list = word.list.clone();
        int size = 0;
        if (selects) {
            for (int i = which.nextSetBit(0); i >= 0; i = which.nextSetBit(i + 1)) {
                list[size++] = list[i];
            }
        } else {
            size = list.length;
            for (int i = which.length() - 1; i >= 0; i = which.previousSetBit(i - 1)) {
                list[i] = list[--size];
            }
        }
        return withReadings(word, Arrays.copyOf(list, size));
    }

    private WordState readings(InternedTag wordform, @Nullable CohortReading ofWordform, CohortReading[] list) {
        int count = 2;
        boolean anyIsProtected = false;
        for (CohortReading reading : list) {
            for (CohortReading part = reading; part != null; part = part.sub) {
                count += part.sub == null ? 1 : 2;
                anyIsProtected |= part.isProtected;
            }
        }
        int[] profiles = new int[count];
        count = 0;
        profiles[count++] = list.length == 1 ? -2 : anyIsProtected ? -3 : -1;
        profiles[count++] = ofWordform == null ? -1 : 4 * ofWordform.profileId + 2;
        for (CohortReading reading : list) {
            for (CohortReading part = reading; part != null; part = part.sub) {
                profiles[count++] = 4 * part.profileId + (part == reading ? 0 : 1);
            }
            if (reading.sub != null) {
                profiles[count++] = 4 * reading.flattened().profileId + 1;
            }
        }
        Key key = new Key(profiles, count);
        Map<Key, WordSets> summaries = memory.summaries;
        WordSets summary = summaries.get(key);
        if (summary == null) {
            summary = new WordSets(list, ofWordform, anyIsProtected);
            summaries.put(key, summary);
            weigh(200 + index.size() / 4);
        }
        weigh(200 + 4 * wordform.text.length() + 32 * list.length);
        return new WordState(wordform, ofWordform, list, summary, "", false);
    }

    private ReadingSets profile(InternedTag[] tags) {
        int count = 0;
        for (InternedTag tag : tags) {
            count += tag.features.length;
        }
        int[] features = new int[count];
        count = 0;
        for (InternedTag tag : tags) {
            for (int feature : tag.features) {
                features[count++] = feature;
            }
        }
        return profile(new Key(features, count));
    }

    /** A reading shares most of its sets with all that have the same tags, whatever their lemmas and forms. */
    private ReadingSets profile(Key key) {
        Memory now = memory;
        ReadingSets profile = now.byFeatures.get(key);
        if (profile == null) {
            int[] others = new int[key.numbers.length];
            int count = 0;
            for (int feature : key.numbers) {
                if (!TagFeatures.isLexical(feature)) {
                    others[count++] = feature;
                }
            }
            boolean lexical = count < others.length;
            long[] sets = index.setsOf(
                    key.numbers, lexical ? profile(new Key(others, count)).sets : index.featureless, lexical);
            ReadingSets made = new ReadingSets(profileCount.getAndIncrement(), sets);
            profile = Objects.requireNonNullElse(now.bySets.putIfAbsent(made, made), made);
            now.byFeatures.put(key, profile);
            weigh(100 + 4 * count + (profile.id == made.id ? index.size() / 8 : 0));
        }
        return profile;
    }

    /** Counts what is remembered. What runs still hold from before a fresh start stays valid. */
    void weigh(int bytes) {
        Memory now = memory;
        now.weight += bytes;
        if (now.weight > BUDGET) {
            memory = new Memory();
        }
    }
}
