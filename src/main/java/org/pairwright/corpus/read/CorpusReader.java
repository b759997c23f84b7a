package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.List;

/** Reads a parallel corpus from the files that a user names. */
public final class CorpusReader {
    private CorpusReader() {}

    /**
     * Reads line-aligned files: the source, then one or more of references.
     *
     * @throws InputException when the files cannot be read, do not match, or hold no pair
     */
    public static ParallelCorpus read(List<Path> files, Sides sides) {
        List<SavedText> texts = files.stream().map(SavedText::read).toList();
        CorpusBuilder corpus = new CorpusBuilder();
        List<List<String>> lines = AlignedLines.of(texts);
        for (int i = 0; i < lines.get(0).size(); i++) {
            int index = i;
            corpus.add(
                    texts.get(0).at(i + 1),
                    lines.get(0).get(i),
                    lines.stream().skip(1).map(all -> all.get(index)).toList());
        }
        return corpus.build();
    }
}
