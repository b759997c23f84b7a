package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.Sides;
import org.pairwright.pair.effect.CorpusChoice;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that takes a CORPUS. The command declares the files, as their place varies. */
final class CorpusOptions {
    /** For the description of a command's CORPUS parameter. */
    static final String DESCRIPTION = "Two line-aligned files, or one TMX, XLIFF, PO, TSV or CSV file; gzipped or not.";

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(names = "--ref", paramLabel = "FILE", description = "A further reference, a line a sentence. Repeatable.")
    private List<Path> moreReferences = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "SOURCE,REF",
            split = ",",
            hideParamSyntax = true,
            description = "In a table, the source column and those of the references, by heading or number from 1.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--languages",
            paramLabel = "SOURCE,TARGET",
            split = ",",
            hideParamSyntax = true,
            description = "The languages to read from the corpus, such as en,es-419. Default: the mode's.")
    private List<String> languages = new ArrayList<>();

    /** Reads the corpus and reports what was skipped. The languages are the mode's, empty when unknown. */
    ParallelCorpus read(List<Path> files, String sourceLanguage, String targetLanguage) {
        ParallelCorpus corpus =
                choice(files, Sides.of(sourceLanguage, targetLanguage)).read();
        corpus.warnings().forEach(warning -> command.commandLine().getErr().println(warning.format()));
        return corpus;
    }

    boolean isGiven() {
        return !moreReferences.isEmpty() || !columns.isEmpty() || !languages.isEmpty();
    }

    /** The corpus that the files and options name, not yet read. */
    CorpusChoice choice(List<Path> files, Sides ofMode) {
        require(files.size() == 1 || files.size() == 2, "CORPUS is one file or two; add references with --ref.");
        require(languages.isEmpty() || languages.size() == 2, "--languages takes two codes, such as en,es.");
        require(columns.size() != 1, "--columns takes the source and at least one reference, such as 1,2.");
        require(columns.isEmpty() || files.size() == 1, "--columns is for one CSV or TSV file, not for two files.");
        Sides sides = languages.isEmpty()
                ? new Sides(ofMode.sourceLanguage(), ofMode.targetLanguage(), columns)
                : new Sides(languages.get(0), languages.get(1), columns);
        return new CorpusChoice(files, moreReferences, sides);
    }

    private void require(boolean met, String usage) {
        if (!met) {
            throw new ParameterException(command.commandLine(), usage);
        }
    }
}
