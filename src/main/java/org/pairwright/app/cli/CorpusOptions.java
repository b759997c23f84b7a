package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.Sides;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.modes.Mode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The pair, the mode, and how to read a CORPUS. The command declares the files, as their place varies. */
class CorpusOptions extends ModeOptions {
    /** For the description of a command's CORPUS parameter. */
    static final String DESCRIPTION =
            "Two line-aligned files, or one TMX, XLIFF, PO, TSV, CSV or .xlsx file; packed or not.";

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(names = "--ref", paramLabel = "FILE", description = "A further reference, a line a sentence. Repeatable.")
    private List<Path> moreReferences = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "SOURCE,REF",
            split = ",",
            hideParamSyntax = true,
            description =
                    "In a table, the source column and those of the references, by heading or number from 1. In a glossary: source, target, category, gender.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--languages",
            paramLabel = "SOURCE,TARGET",
            split = ",",
            hideParamSyntax = true,
            description = "The languages to read from the file, such as en,es-419. Default: the mode's.")
    private List<String> languages = new ArrayList<>();

    EncodingOption encoding() {
        return encoding;
    }

    /** Whether it says which parts of a corpus to read. */
    boolean saysHowToRead() {
        return !moreReferences.isEmpty() || (describesCorpus() && !(columns.isEmpty() && languages.isEmpty()));
    }

    /** Whether {@code --columns} and {@code --languages} are meant for the corpus. */
    boolean describesCorpus() {
        return true;
    }

    /** The corpus that the files and options name, not yet read. */
    CorpusChoice corpus(List<Path> files, Pair pair) {
        Usage.require(files.size() == 1 || files.size() == 2, "CORPUS is one file or two; add references with --ref.");
        Usage.require(
                columns.isEmpty() || files.size() == 1 || !describesCorpus(),
                "--columns is for one table, not for two files.");
        return withReferences(files, pair);
    }

    /** A tuning or test set: in the corpus's languages, and by its columns if it is a table too. */
    CorpusChoice beside(List<Path> files, Pair pair) {
        return new CorpusChoice(files, List.of(), sides(files, pair), false, encoding.of(files));
    }

    /** The same, for the set that {@code --ref} adds to. */
    CorpusChoice withReferences(List<Path> files, Pair pair) {
        CorpusChoice choice = new CorpusChoice(files, moreReferences, sides(files, pair));
        return choice.with(encoding.of(choice.allFiles()));
    }

    /** Reads a corpus, and tells what was skipped in it. */
    ParallelCorpus read(CorpusChoice choice, Pair pair, Console console) {
        ParallelCorpus corpus = choice.read(pair, mode());
        corpus.warnings().forEach(console::warn);
        return corpus;
    }

    private Sides sides(List<Path> files, Pair pair) {
        Sides named = describesCorpus() ? namedSides(pair) : new AttachedCorpora(pair).sidesOf(mode());
        return files.size() == 1 ? named : Sides.of(named.sourceLanguage(), named.targetLanguage());
    }

    Sides namedSides(Pair pair) {
        Usage.require(languages.isEmpty() || languages.size() == 2, "--languages takes two codes, such as en,es.");
        Usage.require(columns.size() != 1, "--columns takes the source and at least one reference, such as 1,2.");
        Mode mode = pair.mode(mode());
        List<String> codes = languages.isEmpty() ? List.of(mode.sourceLanguage(), mode.targetLanguage()) : languages;
        return new Sides(codes.get(0), codes.get(1), columns);
    }
}
