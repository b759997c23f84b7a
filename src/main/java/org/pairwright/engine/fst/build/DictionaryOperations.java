package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** Makes new dictionaries out of compiled ones, as lttoolbox's tools do. */
public final class DictionaryOperations {
    private DictionaryOperations() {}

    /**
     * {@code lt-trim}: keeps the analyses that the bilingual dictionary can translate.
     *
     * @param matchedSections {@code -s}: sections that are trimmed only against the section of the same name
     * @throws InputException when nothing is left
     */
    public static CompiledDictionary trim(
            CompiledDictionary analyser,
            CompiledDictionary bilingual,
            Set<String> matchedSections,
            Consumer<Diagnostic> warnings) {
        SortedMap<String, Transducer> kept;
        try {
            kept = trimSections(analyser, bilingual, matchedSections, warnings);
        } catch (TooLargeException | OutOfMemoryError e) {
            throw new InputException("Trimming does not fit in memory.", "Give Java more memory with -Xmx.");
        }
        if (kept.isEmpty()) {
            throw new InputException(
                    "Trimming leaves nothing: the bilingual dictionary translates no word of the analyser.",
                    "Check that it is compiled in the direction that starts from the analyser's language.");
        }
        return new CompiledDictionary(asRewritten(analyser.letters()), analyser.alphabet(), kept);
    }

    /**
     * {@code lt-append}: the sections of both dictionaries.
     *
     * @param keepFirst {@code -k}: where both have a section of one name, keep the first's and not the second's
     */
    public static CompiledDictionary append(
            CompiledDictionary first, CompiledDictionary second, boolean keepFirst, Consumer<Diagnostic> warnings) {
        AlphabetBuilder alphabet = new AlphabetBuilder(first.alphabet());
        SortedMap<String, Transducer> sections = new TreeMap<>(first.sections());
        second.sections().forEach((name, section) -> {
            if (sections.containsKey(name)) {
                if (keepFirst) {
                    return;
                }
                warnings.accept(Diagnostic.warning(
                        null, "The appended section " + name + " replaces one of that name.", "Rename one of them."));
            }
            sections.put(name, moved(section, second.alphabet(), alphabet));
        });
        return new CompiledDictionary(asRewritten(first.letters() + second.letters()), alphabet.build(), sections);
    }

    /**
     * {@code lt-compose}: rewrites one side of the first dictionary's entries by the second.
     *
     * @param inverted {@code -i}: the side that is read, and not the one that is written
     * @param anywhere {@code -a}: every entry also stays as it is, and the second dictionary may rewrite just its end
     * @throws InputException when nothing is left
     */
    public static CompiledDictionary compose(
            CompiledDictionary first, CompiledDictionary second, boolean inverted, boolean anywhere) {
        AlphabetBuilder alphabet = new AlphabetBuilder(first.alphabet());
        SortedMap<String, Transducer> sections = new TreeMap<>(first.sections());
        try {
            Transducer rewriting = union(second.sections().values());
            sections.replaceAll((name, section) -> new Composer(
                            section, first.alphabet(), rewriting, second.alphabet(), alphabet, inverted, anywhere)
                    .run());
        } catch (TooLargeException | OutOfMemoryError e) {
            throw new InputException("Composing does not fit in memory.", "Give Java more memory with -Xmx.");
        }
        sections.values().removeIf(section -> section.arcCount() == 0);
        if (sections.isEmpty()) {
            throw new InputException(
                    "Composing leaves nothing: the second dictionary reads no entry of the first.",
                    "Check the order of the files, and whether lt-compose needs --inverted or --anywhere.");
        }
        return new CompiledDictionary(asRewritten(first.letters()), alphabet.build(), sections);
    }

    /** {@code lt-apply-acx}: wherever a character is read, its equivalents may be read too. */
    public static CompiledDictionary withEquivalents(CompiledDictionary dictionary, EquivalentCharacters equivalents) {
        Alphabet before = dictionary.alphabet();
        AlphabetBuilder alphabet = new AlphabetBuilder(before);
        SortedMap<String, Transducer> sections = new TreeMap<>(dictionary.sections());
        sections.replaceAll((name, section) -> Relabelling.apply(section, label -> {
            IntList labels = IntArrayList.of(label);
            for (int equivalent : equivalents.of(before.input(label))) {
                labels.add(alphabet.label(equivalent, before.output(label)));
            }
            return labels;
        }));
        return new CompiledDictionary(asRewritten(dictionary.letters()), alphabet.build(), sections);
    }

    /** The letters as lttoolbox's tools write them back: sorted, once each, and each cut to 16 bits. */
    public static String asRewritten(String letters) {
        StringBuilder rewritten = new StringBuilder();
        letters.codePoints().sorted().distinct().forEach(letter -> rewritten.append((char) letter));
        return rewritten.toString();
    }

    private static SortedMap<String, Transducer> trimSections(
            CompiledDictionary analyser,
            CompiledDictionary bilingual,
            Set<String> matchedSections,
            Consumer<Diagnostic> warnings) {
        Map<String, Transducer> unmatched = new TreeMap<>(bilingual.sections());
        unmatched.keySet().removeAll(matchedSections);
        Translatable general = Translatable.of(union(unmatched.values()), bilingual.alphabet(), analyser.alphabet());
        SortedMap<String, Transducer> kept = new TreeMap<>();
        analyser.sections().forEach((name, section) -> {
            Transducer own =
                    matchedSections.contains(name) ? bilingual.sections().get(name) : null;
            Translatable translatable =
                    own == null ? general : Translatable.of(own, bilingual.alphabet(), analyser.alphabet());
            Transducer trimmed = Trimmer.trim(section, analyser.alphabet(), translatable);
            if (trimmed.arcCount() > 0) {
                kept.put(name, trimmed);
            } else {
                warnings.accept(Diagnostic.warning(
                        null,
                        "Trimming leaves nothing of the section " + name + ".",
                        "Add its words to the bilingual dictionary if they should be analysed."));
            }
        });
        for (String name : new TreeSet<>(matchedSections)) {
            if (!analyser.sections().containsKey(name) || !bilingual.sections().containsKey(name)) {
                warnings.accept(Diagnostic.warning(
                        null, "The section " + name + " is not in both dictionaries.", "Name it as id@type."));
            }
        }
        return kept;
    }

    private static Transducer union(Collection<Transducer> sections) {
        Automaton union = new Automaton();
        for (Transducer section : sections) {
            union.setFinal(union.append(Automaton.INITIAL, section));
        }
        return union.minimal();
    }

    /** New tags are numbered from the last declared, and new labels in their old order, as {@code lt-append} does. */
    private static Transducer moved(Transducer section, Alphabet from, AlphabetBuilder to) {
        int[] used = IntStream.range(0, section.arcCount())
                .map(section::label)
                .distinct()
                .sorted()
                .toArray();
        IntUnaryOperator symbolThere = symbol -> symbol < 0 ? to.tag(from.tag(symbol)) : symbol;
        IntStream.of(used)
                .flatMap(label -> IntStream.of(from.input(label), from.output(label)))
                .filter(symbol -> symbol < 0)
                .sorted()
                .forEach(symbol -> to.tag(from.tag(symbol)));
        int[] labelsThere = new int[from.labelCount()];
        for (int label : used) {
            labelsThere[label] =
                    to.label(symbolThere.applyAsInt(from.input(label)), symbolThere.applyAsInt(from.output(label)));
        }
        return Relabelling.apply(section, label -> IntList.of(labelsThere[label]));
    }
}
