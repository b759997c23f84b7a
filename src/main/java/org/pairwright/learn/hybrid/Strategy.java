package org.pairwright.learn.hybrid;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A way to put the pair's knowledge into a phrase-based system. But for the default, the names are the papers'. */
public enum Strategy {
    BASELINE(Level.NONE, Level.NONE, "Plain phrase-based translation, without the pair"),
    DEFAULT(
            Level.NONE,
            Level.RULES,
            "The dictionary, the rules and the pair's whole translation, each weighed by itself"),
    ALIGNMENT(Level.NONE, Level.NONE, "Dictionary entries help word alignment only"),
    CORPUS_DICT(Level.DICTIONARY, Level.NONE, "Dictionary entries are added to the corpus"),
    CORPUS_RULES(Level.RULES, Level.NONE, "Entries and rule phrases are added to the corpus"),
    PHRASE_DICT(Level.NONE, Level.DICTIONARY, "Dictionary entries are added to the phrase table"),
    PHRASE_RULES(Level.NONE, Level.RULES, "Entries and rule phrases are added to the phrase table"),
    PC_DICT(Level.DICTIONARY, Level.DICTIONARY, "Dictionary entries are added to both"),
    PC_RULES(Level.RULES, Level.RULES, "Entries and rule phrases are added to both"),
    EISELE(Level.NONE, Level.NONE, "Phrases are extracted from the input and its rule-based translation"),
    SYNTHETIC(Level.NONE, Level.NONE, "Trained on rule-based translations alone"),
    MERGE(Level.NONE, Level.NONE, "Trained on the corpus and rule-based translations as one"),
    INTERPOLATED(Level.NONE, Level.NONE, "The corpus's table and the synthetic ones are interpolated");

    /** How much of the pair is used. Rules come with the dictionary. */
    public enum Level {
        NONE,
        DICTIONARY,
        RULES
    }

    private final Level inCorpus;
    private final Level inTable;
    private final String description;

    Strategy(Level inCorpus, Level inTable, String description) {
        this.inCorpus = inCorpus;
        this.inTable = inTable;
        this.description = description;
    }

    public static Optional<Strategy> named(String name) {
        return Stream.of(values())
                .filter(strategy -> strategy.label().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    public static List<String> labels() {
        return Stream.of(values()).map(Strategy::label).toList();
    }

    /** Such as {@code phrase-rules}. */
    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /** What is added to the corpus before training. */
    public Level inCorpus() {
        return inCorpus;
    }

    /** What is added to the phrase table as each sentence is translated. */
    public Level inTable() {
        return inTable;
    }

    public boolean isSynthetic() {
        return this == SYNTHETIC || this == MERGE || this == INTERPOLATED;
    }

    public boolean translatesWithPair() {
        return inTable != Level.NONE || this == EISELE;
    }

    public boolean needsCorpus() {
        return this == BASELINE || this == ALIGNMENT || this == EISELE;
    }
}
