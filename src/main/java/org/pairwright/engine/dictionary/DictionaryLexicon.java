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
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.source.Once;

/** An lttoolbox dictionary as a lexicon. */
final class DictionaryLexicon implements Lexicon {
    private final Dictionary dictionary;
    private final Once<BilingualLookup> bilingual;

    DictionaryLexicon(Dictionary dictionary) {
        this.dictionary = dictionary;
        bilingual = new Once<>(() -> new BilingualLookup(dictionary, LookupOptions.of(LookupMode.BILINGUAL)));
    }

    @Override
    public Lexicon inverse() {
        return dictionary.inverse().lexicon();
    }

    @Override
    public List<String> analyses(String surface) {
        Walk walk = walk(surface, CaseMatching.EITHER);
        return new ReadingPrinter(dictionary.symbols(), LookupOptions.Weights.ALL_HIDDEN)
                .readings(walk, Capitals.ofSurface(surface));
    }

    @Override
    public List<String> translations(String lexicalForm) {
        return bilingual.get().translations(lexicalForm);
    }

    @Override
    public List<String> surfaces(String lexicalForm) {
        return new Generation(dictionary, LookupOptions.of(LookupMode.GENERATION)).surfaces(lexicalForm);
    }

    @Override
    public List<Entry> entriesOf(String lemma, int limit) {
        return entriesOf(lemma, limit, UnaryOperator.identity());
    }

    @Override
    public List<Entry> simpleEntriesOf(String lemma, int limit) {
        return entriesOf(lemma, limit, EntryIterator::simple);
    }

    private List<Entry> entriesOf(String lemma, int limit, UnaryOperator<EntryIterator> narrowing) {
        return walk(lemma, CaseMatching.EXACT).branches().stream()
                .map(branch -> narrowing.apply(EntryIterator.afterLemma(dictionary.symbols(), lemma, branch)))
                .flatMap(DictionaryLexicon::stream)
                .distinct()
                .limit(limit)
                .toList();
    }

    @Override
    public boolean hasEntryBeginning(String beginning) {
        return !walk(beginning, CaseMatching.EITHER).branches().isEmpty();
    }

    @Override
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

    @Override
    public List<String> tags() {
        return IntStream.rangeClosed(1, dictionary.symbols().tagCount())
                .mapToObj(number -> dictionary.symbols().tag(-number))
                .map(tag -> tag.substring(1, tag.length() - 1))
                .toList();
    }

    @Override
    public Stream<String> headwords() {
        return dictionary.sections().stream()
                .flatMap(section ->
                        stream(EntryIterator.of(dictionary.symbols(), section).upToFirstTag()))
                .map(Entry::input);
    }

    @Override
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
