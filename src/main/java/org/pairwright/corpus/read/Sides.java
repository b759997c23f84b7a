package org.pairwright.corpus.read;

import java.util.List;

/**
 * Which parts of a file are the source and the references.
 *
 * @param sourceLanguage a code such as {@code eng}, {@code es} or {@code pt_BR}; empty when unknown
 * @param targetLanguage likewise
 * @param columns for a table, the source column and then the reference columns, by heading or by number from 1; empty
 *     to have them found
 */
public record Sides(String sourceLanguage, String targetLanguage, List<String> columns) {
    public static final Sides UNKNOWN = of("", "");

    public Sides {
        columns = List.copyOf(columns);
    }

    public static Sides of(String sourceLanguage, String targetLanguage) {
        return new Sides(sourceLanguage, targetLanguage, List.of());
    }
}
