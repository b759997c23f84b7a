package org.pairwright.engine.dictionary;

import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Unicode;

/** A compiled dictionary made ready for look-up. It is immutable, so stages and threads share it. */
public final class Dictionary {
    private final BitSet letters;
    private final SymbolTable symbols;
    private final SortedMap<String, Section> sections;
    private final Lexicon lexicon = new DictionaryLexicon(this);

    private Dictionary(BitSet letters, SymbolTable symbols, SortedMap<String, Section> sections) {
        this.letters = letters;
        this.symbols = symbols;
        this.sections = sections;
    }

    public static Dictionary of(CompiledDictionary compiled) {
        return of(compiled, Map.of());
    }

    /** The same as {@link #of}, but quicker where an edit has left this dictionary's sections as they were. */
    public Dictionary remadeFrom(CompiledDictionary edited) {
        return of(edited, sections);
    }

    private static Dictionary of(CompiledDictionary compiled, Map<String, Section> earlier) {
        Alphabet alphabet = compiled.alphabet();
        Section.Labels labels = new Section.Labels(alphabet.labelCount());
        for (int label = 0; label < alphabet.labelCount(); label++) {
            labels.define(label, alphabet.input(label), alphabet.output(label), label);
        }
        SortedMap<String, Section> sections = new TreeMap<>();
        for (Map.Entry<String, Transducer> section : compiled.sections().entrySet()) {
            Section was = earlier.get(section.getKey());
            boolean unchanged = was != null && was.isMadeOf(section.getValue(), labels);
            sections.put(section.getKey(), unchanged ? was : new Section(section.getKey(), section.getValue(), labels));
        }
        return new Dictionary(lettersOf(compiled), new SymbolTable(alphabet), sections);
    }

    /**
     * What {@code lt-append} makes of this dictionary and the additions: a section replaces one of the same name. The
     * cost depends on the additions alone.
     */
    public Dictionary withSections(CompiledDictionary additions) {
        SymbolTable allSymbols = symbols;
        SortedMap<String, Section> allSections = new TreeMap<>(sections);
        for (Map.Entry<String, Transducer> section : additions.sections().entrySet()) {
            SymbolTable.Extension extension = allSymbols.extend(additions.alphabet(), section.getValue());
            allSymbols = extension.symbols();
            allSections.put(section.getKey(), new Section(section.getKey(), section.getValue(), extension.labels()));
        }
        BitSet allLetters = lettersOf(additions);
        allLetters.or(letters);
        keepLow16Bits(allLetters);
        return new Dictionary(allLetters, allSymbols, allSections);
    }

    /** That is all that {@code lt-append} writes of a letter outside the Basic Multilingual Plane. */
    private static void keepLow16Bits(BitSet letters) {
        for (int last = letters.length() - 1; last > Character.MAX_VALUE; last = letters.length() - 1) {
            letters.clear(last);
            letters.set(last & Character.MAX_VALUE);
        }
    }

    private static BitSet lettersOf(CompiledDictionary compiled) {
        BitSet letters = new BitSet();
        String text = compiled.letters();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            letters.set(text.codePointAt(i));
        }
        return letters;
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    Dictionary inverse() {
        SortedMap<String, Section> inverted = new TreeMap<>(sections);
        inverted.replaceAll((name, section) -> section.inverse(name));
        return new Dictionary(letters, symbols, inverted);
    }

    SymbolTable symbols() {
        return symbols;
    }

    Collection<Section> sections() {
        return sections.values();
    }

    @Nullable
    Section section(String name) {
        return sections.get(name);
    }

    /** Whether the same letters make words in both, and the same symbols are tags. */
    boolean hasAlphabetOf(Dictionary other) {
        return letters.equals(other.letters)
                && symbols.tagCount() == other.symbols.tagCount()
                && IntStream.rangeClosed(1, symbols.tagCount())
                        .allMatch(tag -> symbols.tag(-tag).equals(other.symbols.tag(-tag)));
    }

    Set<String> sectionNames() {
        return sections.keySet();
    }

    /** Whether the dictionary's own alphabet lists the symbol. */
    boolean listsLetter(int symbol) {
        return symbol > 0 && letters.get(symbol);
    }

    /** Whether a word goes on through the symbol. */
    boolean isWordPart(int symbol) {
        return symbol > 0 && (letters.get(symbol) || (symbol != ' ' && Unicode.isLetterOrDigit(symbol)));
    }
}
