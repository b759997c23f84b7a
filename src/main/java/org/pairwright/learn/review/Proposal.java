package org.pairwright.learn.review;

import java.util.List;
import java.util.Optional;

/** A change that is put to the linguist. Each {@link CandidateKind} has a record of its own that implements this. */
public interface Proposal {
    /**
     * What tells proposals apart, from one run to the next and from one clone to another.
     *
     * @param kind the {@link CandidateKind#name}
     * @param parts one for each of the kind's columns
     */
    record Key(String kind, List<String> parts) {
        public Key {
            parts = List.copyOf(parts);
        }
    }

    Key key();

    /** All else that it takes to write it, as {@link CandidateKind#read} reads it. It may be empty. */
    String payload();

    /** The file or method that it came from. */
    String origin();

    /** Gives, say, {@code vecino = neighbour (n)}. */
    String readable();

    /** The parts of its key as a table shows them, and as they are edited. */
    default List<String> cells() {
        return key().parts();
    }

    /** The same in plain words, where a cell is in a notation. */
    default List<String> cellsInWords() {
        return cells();
    }

    /** The first tag of the word that it is about; empty if it is about none. */
    default String category() {
        return "";
    }

    /** Empty if a gold list cannot hold it. */
    default Optional<GoldList.Entry> asGoldEntry() {
        return Optional.empty();
    }
}
