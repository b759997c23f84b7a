package org.pairwright.engine.dictionary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.pairwright.source.Once;

/**
 * Answers questions about single words of a dictionary, as {@code lt-proc} without further options would. Forms are
 * stream text both ways: a reserved character has a backslash. Making one is cheap, and threads may share it.
 */
public final class Lexicon {
    /**
     * One way through the dictionary, whatever paradigms it was written with. In an analyser the input is a surface
     * form, and in a generator the output is, perhaps with a {@code ~} for post-generation.
     */
    public record Entry(String input, String output) {}

    private final Dictionary dictionary;
    private final Once<BilingualLookup> bilingual;

    public Lexicon(Dictionary dictionary) {
        this.dictionary = dictionary;
        bilingual = new Once<>(() -> new BilingualLookup(dictionary, LookupOptions.of(LookupMode.BILINGUAL)));
    }

    /** The dictionary read the other way, so that an analyser lists a lemma's forms and a generator analyses. */
    public Lexicon inverse() {
        return new Lexicon(dictionary.inverse());
    }

    /** The readings of exactly this word or multiword, such as {@code house<n><pl>}; none when it is unknown. */
    public List<String> analyses(String surface) {
        Walk walk = walk(surface, CaseMatching.EITHER);
        return new ReadingPrinter(dictionary.symbols(), LookupOptions.Weights.ALL_HIDDEN)
                .readings(walk, Capitals.ofSurface(surface));
    }

    /** A bilingual dictionary's translations, each with the tags that its entry did not match. */
    public List<String> translations(String lexicalForm) {
        return bilingual.get().translations(lexicalForm);
    }

    /** A generator's surface forms, with their {@code ~} marks; none when generation would fail. */
    public List<String> surfaces(String lexicalForm) {
        return new Generation(dictionary, LookupOptions.of(LookupMode.GENERATION)).surfaces(lexicalForm);
    }

    /**
     * The entries whose input is the lemma, in exactly this case, alone or followed by a tag and whatever comes after
     * that. The lemma may bring its first tags, as in {@code house<n>}. Loops after the lemma are left out.
     */
    public List<Entry> entriesOf(String lemma, int limit) {
        return entriesOf(lemma, limit, UnaryOperator.identity());
    }

    /** The same without joined words and queues, of which a verb can have a hundred for each form of its own. */
    public List<Entry> simpleEntriesOf(String lemma, int limit) {
        return entriesOf(lemma, limit, EntryIterator::simple);
    }

    private List<Entry> entriesOf(String lemma, int limit, UnaryOperator<EntryIterator> narrowing) {
        return walk(lemma, CaseMatching.EXACT).branches().stream()
                .map(branch -> narrowing.apply(EntryIterator.afterLemma(dictionary.symbols(), lemma, branch)))
                .flatMap(Lexicon::stream)
                .distinct()
                .limit(limit)
                .toList();
    }

    /** Whether some entry's input begins with this text, in a case that look-up would accept. */
    public boolean hasEntryBeginning(String beginning) {
        return !walk(beginning, CaseMatching.EITHER).branches().isEmpty();
    }

    /** Entries whose input begins with this text, in exactly this case. One may come more than once. */
    public List<Entry> entriesBeginning(String beginning, int limit) {
        List<Entry> found = new ArrayList<>();
        for (Branch branch : walk(beginning, CaseMatching.EXACT).branches()) {
            Iterator<Entry> entries = EntryIterator.after(dictionary.symbols(), beginning, branch);
            while (found.size() < limit && entries.hasNext()) {
                found.add(entries.next());
            }
        }
        return found;
    }

    /** Every tag that the dictionary declares, without its angle brackets. */
    public List<String> tags() {
        return IntStream.rangeClosed(1, dictionary.symbols().tagCount())
                .mapToObj(number -> dictionary.symbols().tag(-number))
                .map(tag -> tag.substring(1, tag.length() - 1))
                .toList();
    }

    /** Every entry, lazily, except those of a regular expression that loops, or that spells hundreds of them. */
    public Stream<Entry> entries() {
        Iterator<Section> sections = dictionary.sections().iterator();
        return stream(new Iterator<>() {
            private Iterator<Entry> inSection = Collections.emptyIterator();

            // Stream.flatMap would list a whole section at once for a caller that uses an iterator.
            @Override
            public boolean hasNext() {
                while (!inSection.hasNext() && sections.hasNext()) {
                    inSection = EntryIterator.of(dictionary.symbols(), sections.next());
                }
                return inSection.hasNext();
            }

            @Override
            public Entry next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return inSection.next();
            }
        });
    }

    private Walk walk(String text, CaseMatching matching) {
        SymbolReader reader = SymbolReader.of(dictionary.symbols(), text);
        Walk walk = Walk.start(dictionary);
        for (int symbol = reader.next(); symbol != SymbolReader.NO_MORE; symbol = reader.next()) {
            walk = walk.read(symbol > SymbolReader.NO_MORE ? ' ' : symbol, matching);
        }
        return walk;
    }

    private static Stream<Entry> stream(Iterator<Entry> entries) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(entries, Spliterator.ORDERED), false);
    }
}
