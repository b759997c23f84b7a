package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.Symmetrisation;
import org.pairwright.corpus.align.WordAligner;
import org.pairwright.corpus.read.AlignedLines;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the word links of a parallel text. */
@Command(
        name = "align",
        description = "Links the words of a tokenised parallel text: i-j counted from 0, a line a sentence pair.")
final class AlignCommand extends Subcommand {
    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(
            names = "--links",
            paramLabel = "HOW",
            converter = SymmetrisationConverter.class,
            description = "How the two directions are joined: grow-diag-final-and, grow-diag (the default),"
                    + " intersection, union, forward or backward.")
    private Symmetrisation symmetrisation = Symmetrisation.GROW_DIAG;

    @Option(names = "--whole-words", description = "Tell words apart by all their letters, not only the first five.")
    private boolean wholeWords;

    @Parameters(index = "0", paramLabel = "SRC", description = "A sentence a line, with spaces between its tokens.")
    private Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "TGT", description = "Its translation, line for line.")
    private Path target = Path.of("");

    @Override
    void run() {
        List<NumberedText> texts = Parallel.map(
                AlignedLines.of(List.of(encoding.read(source), encoding.read(target))), NumberedText::ofSpaced);
        List<Links> links = (wholeWords ? WordAligner.WHOLE_WORDS : WordAligner.DEFAULT)
                .thorough()
                .align(texts.get(0), texts.get(1), Progress.NONE)
                .links(symmetrisation);
        links.forEach(line -> console.out().append(line.toString()).append('\n'));
    }

    static final class SymmetrisationConverter implements ITypeConverter<Symmetrisation> {
        @Override
        public Symmetrisation convert(String label) {
            return Usage.oneOf(Symmetrisation.values(), Symmetrisation::label, label);
        }
    }
}
