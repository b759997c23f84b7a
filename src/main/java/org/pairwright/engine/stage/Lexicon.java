package org.pairwright.engine.stage;

import java.util.List;
import java.util.stream.Stream;

/**
 * Answers questions about single words of a transducer, as its program would with no further options. Forms are stream
 * text both ways: a reserved character has a backslash. Threads may share it.
 */
public interface Lexicon {
    /**
     * One way through the transducer, whatever paradigms it was written with. In an analyser the input is a surface
     * form, and in a generator the output is, perhaps with a {@code ~} for post-generation.
     */
    record Entry(String input, String output) {}

    /** The transducer read the other way, so that an analyser lists a lemma's forms and a generator analyses. */
    Lexicon inverse();

    /** The readings of exactly this word or multiword, such as {@code house<n><pl>}; none when it is unknown. */
    List<String> analyses(String surface);

    /** A bilingual dictionary's translations, each with the tags that its entry did not match. */
    List<String> translations(String lexicalForm);

    /** A generator's surface forms, with their {@code ~} marks; none when generation would fail. */
    List<String> surfaces(String lexicalForm);

    /**
     * The entries whose input is the lemma, in exactly this case, alone or followed by a tag and whatever comes after
     * that. The lemma may bring its first tags, as in {@code house<n>}. Loops after the lemma are left out.
     */
    List<Entry> entriesOf(String lemma, int limit);

    /** The same without joined words and queues, of which a verb can have a hundred for each form of its own. */
    List<Entry> simpleEntriesOf(String lemma, int limit);

    /** Whether some entry's input begins with this text, in a case that look-up would accept. */
    boolean hasEntryBeginning(String beginning);

    /** Entries whose input begins with this text, in exactly this case. One may come more than once. */
    List<Entry> entriesBeginning(String beginning, int limit);

    /** Every tag that the transducer declares, without its angle brackets. */
    List<String> tags();

    /** What the inputs of {@link #entries} begin with, up to the end of their first tag. One may come more than
     * once, and one with a digit need not come. */
    Stream<String> headwords();

    /** Every entry, lazily, except those of a regular expression that loops, or that spells hundreds of them. */
    Stream<Entry> entries();
}
