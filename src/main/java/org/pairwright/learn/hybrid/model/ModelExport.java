package org.pairwright.learn.hybrid.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.table.MosesExport;
import org.pairwright.learn.hybrid.options.OptionSource;
import org.pairwright.learn.hybrid.options.Sentence;
import org.pairwright.learn.hybrid.options.WeightedTable;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Progress;

/** Writes a model in the formats that Moses reads. */
public final class ModelExport {
    public static final String FOR_TEXT = "phrase-table.text";

    private static final String LANGUAGE_MODEL = "language-model.arpa.gz";

    private ModelExport() {}

    /** All that {@link #trained} writes, and {@link #forText} if there is a text. */
    public static List<Path> files(Parts parts, Path folder, boolean hasText) {
        List<Path> files = new ArrayList<>(List.of(folder.resolve(LANGUAGE_MODEL)));
        for (int i = 0; i < parts.tables().size(); i++) {
            files.add(tableFolder(folder, i).resolve(MosesExport.PHRASES));
            files.add(tableFolder(folder, i).resolve(MosesExport.REORDERING));
        }
        if (hasText) {
            files.add(folder.resolve(FOR_TEXT));
        }
        return files;
    }

    /** The trained tables and language model. Further tables go in numbered subfolders. */
    public static void trained(Parts parts, Path folder, Progress progress) {
        for (int i = 0; i < parts.tables().size(); i++) {
            progress.check("Writing the phrase table", i, parts.tables().size());
            WeightedTable table = parts.tables().get(i);
            MosesExport.write(table.phrases(), table.words(), tableFolder(folder, i));
        }
        progress.check("Writing the language model", 0, 0);
        // Moses looks a word of the table up in the model by its exact spelling.
        LanguageModelFile.write(
                parts.languageModels().get(0).respelt(ModelSpelling::escaped), folder.resolve(LANGUAGE_MODEL));
    }

    /**
     * Every phrase that the decoder would have for these lines, the pair's too, scored as where it first comes.
     *
     * @return the names of the scores
     */
    public static List<String> forText(
            HybridTranslator translator, List<String> lines, Path folder, Progress progress) {
        OptionSource source = translator.source();
        SortedMap<String, String> table = new TreeMap<>();
        progress.inBatches(
                "Gathering phrases",
                lines,
                line -> rows(source, translator.read(line)),
                batch -> batch.forEach(rows -> rows.forEach(row -> table.putIfAbsent(row.pair(), row.scores()))));
        StringBuilder text = new StringBuilder();
        table.forEach((pair, scores) -> text.append(pair).append(scores).append('\n'));
        AtomicFiles.write(folder.resolve(FOR_TEXT), text.toString());
        return List.copyOf(source.features().keySet());
    }

    private static Path tableFolder(Path folder, int table) {
        return table == 0 ? folder : folder.resolve("table-" + (table + 1));
    }

    private record Row(String pair, String scores) {}

    /** Moses takes the logarithm of each score. */
    private static List<Row> rows(OptionSource source, Sentence sentence) {
        int width = source.features().size();
        List<Row> rows = new ArrayList<>();
        for (Option option : sentence.length() == 0 ? List.<Option>of() : source.options(sentence)) {
            StringBuilder scores = new StringBuilder();
            for (int k = 0; k < width; k++) {
                scores.append(' ').append(k < option.features().length ? (float) Math.exp(option.features()[k]) : 1f);
            }
            String from = MosesExport.escape(sentence.words().subList(option.from(), option.to()));
            rows.add(new Row(from + " ||| " + MosesExport.escape(option.target()) + " |||", scores.toString()));
        }
        return rows;
    }
}
