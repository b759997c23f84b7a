package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.LineReader;
import org.pairwright.corpus.read.Packed;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.StrictReader;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --encoding} option of every command that reads a corpus, a glossary or plain text. */
final class EncodingOption {
    static final Path STANDARD_INPUT = Path.of("(standard input)");
    private static final String INPUT_REMEDY =
            "Name its encoding, as in --encoding windows-1252, or convert it to UTF-8.";

    /** An encoding, for one file or else for all that the command names. */
    record NamedEncoding(@Nullable Path file, Charset encoding) {}

    static final class EncodingConverter implements ITypeConverter<NamedEncoding> {
        @Override
        public NamedEncoding convert(String typed) {
            int sign = typed.lastIndexOf('=');
            String name = typed.substring(sign + 1);
            try {
                return new NamedEncoding(sign < 0 ? null : Path.of(typed.substring(0, sign)), Charset.forName(name));
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException("There is no encoding \"" + name
                        + "\". Usual ones are windows-1252, windows-1250, ISO-8859-1, MacRoman and UTF-16LE.");
            }
        }
    }

    @Option(
            names = "--encoding",
            paramLabel = "[FILE=]NAME",
            converter = EncodingConverter.class,
            description =
                    "The encoding of the texts named, or of that one file, such as windows-1252. Repeatable. Default: UTF-8.")
    private List<NamedEncoding> choices = new ArrayList<>();

    boolean isGiven() {
        return !choices.isEmpty();
    }

    /** For files that the command line names. */
    Encodings of(List<Path> files) {
        return of(files, true);
    }

    /** For other files, which an encoding meant for those must not garble. */
    Encodings singledOut(List<Path> files) {
        return of(files, false);
    }

    SavedText read(Path file) {
        return SavedText.read(file, of(List.of(file)));
    }

    /** Streams a file, or else standard input, as Apertium takes it. */
    Reader open(@Nullable Path file, Console console) {
        return file == null
                ? new StrictReader(console.in(), STANDARD_INPUT, charsetOf(STANDARD_INPUT), INPUT_REMEDY)
                : new StrictReader(AtomicFiles.open(file), file, charsetOf(file), Encodings.remedy(file));
    }

    /** Streams it as a corpus's lines are read. */
    LineReader lines(@Nullable Path file, Console console) {
        return file == null
                ? new LineReader(
                        Packed.unpacking(console.in(), STANDARD_INPUT),
                        STANDARD_INPUT,
                        charsetOf(STANDARD_INPUT),
                        INPUT_REMEDY)
                : new LineReader(Packed.open(file), file, charsetOf(file), Encodings.remedy(file));
    }

    private Encodings of(List<Path> files, boolean areNamed) {
        Encodings encodings = Encodings.NONE;
        for (Path file : files) {
            Optional<Charset> chosen = chosen(file, areNamed);
            encodings = chosen.isPresent() ? encodings.with(file, chosen.get()) : encodings;
        }
        return encodings;
    }

    private Charset charsetOf(Path file) {
        return chosen(file, true).orElse(UTF_8);
    }

    private Optional<Charset> chosen(Path file, boolean isNamed) {
        Path full = file.toAbsolutePath().normalize();
        Charset forAll = null;
        for (NamedEncoding choice : choices) {
            Path one = choice.file();
            if (one == null) {
                forAll = isNamed ? choice.encoding() : null;
            } else if (full.endsWith(one) || full.equals(one.toAbsolutePath().normalize())) {
                return Optional.of(choice.encoding());
            }
        }
        return Optional.ofNullable(forAll);
    }
}
