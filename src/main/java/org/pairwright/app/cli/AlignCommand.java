package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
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
import picocli.CommandLine.TypeConversionException;

/** Prints the word links of a parallel text. */
@Command(
        name = "align",
        description = "Links the words of a tokenised parallel text: i-j counted from 0, a line a sentence pair.")
final class AlignCommand implements Runnable {
    private final Console console;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(
            names = "--links",
            paramLabel = "HOW",
            converter = ByLabel.class,
            description = "How the two directions are joined: grow-diag-final-and, grow-diag (the default),"
                    + " intersection, union, forward or backward.")
    private Symmetrisation symmetrisation = Symmetrisation.GROW_DIAG;

    @Option(names = "--whole-words", description = "Tell words apart by all their letters, not only the first five.")
    private boolean wholeWords;

    @Parameters(index = "0", paramLabel = "SRC", description = "A sentence a line, with spaces between its tokens.")
    @SuppressWarnings("NullAway.Init")
    private Path source;

    @Parameters(index = "1", paramLabel = "TGT", description = "Its translation, line for line.")
    @SuppressWarnings("NullAway.Init")
    private Path target;

    AlignCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        List<NumberedText> texts = texts();
        List<Links> links = (wholeWords ? WordAligner.WHOLE_WORDS : WordAligner.DEFAULT)
                .thorough()
                .align(texts.get(0), texts.get(1), Progress.NONE)
                .links(symmetrisation);
        links.forEach(line -> console.out().append(line.toString()).append('\n'));
    }

    private List<NumberedText> texts() {
        return Parallel.map(
                AlignedLines.of(List.of(encoding.read(source), encoding.read(target))), NumberedText::ofSpaced);
    }

    static final class ByLabel implements ITypeConverter<Symmetrisation> {
        @Override
        public Symmetrisation convert(String label) {
            return Arrays.stream(Symmetrisation.values())
                    .filter(way -> way.label().equalsIgnoreCase(label))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("choose one of "
                            + Arrays.stream(Symmetrisation.values())
                                    .map(Symmetrisation::label)
                                    .collect(Collectors.joining(", "))));
        }
    }
}
