package org.pairwright.corpus.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The encodings that the user has named for files. It is stored with a corpus, so it holds no folder's name. */
public record Encodings(List<Named> files) {
    public static final Encodings NONE = new Encodings(List.of());

    /**
     * One file's encoding.
     *
     * @param file its name, without its folder
     * @param size its length in bytes at the time, which tells files of one name apart and shows a conversion
     */
    public record Named(String file, long size, String encoding) {
        public Named {
            Objects.requireNonNull(file);
            encoding = Charset.forName(encoding).name();
        }
    }

    public Encodings {
        files = List.copyOf(files);
    }

    /** Stands in for what an earlier release did not store. */
    public static Encodings orNone(@Nullable Encodings stored) {
        return stored == null ? NONE : stored;
    }

    /** What to do about a file that does not decode. */
    public static String remedy(Path file) {
        return "Name its encoding, as in --encoding " + nameOf(file) + "=windows-1252, or save it as UTF-8.";
    }

    public Encodings with(Path file, Charset encoding) {
        return and(new Encodings(List.of(new Named(nameOf(file), file.toFile().length(), encoding.name()))));
    }

    /** The later ones win. */
    public Encodings and(Encodings later) {
        return new Encodings(
                Stream.concat(later.files.stream(), files.stream()).distinct().toList());
    }

    /** The choice outlasts edits, but not saving the file as UTF-8, which it would garble. */
    public Optional<Charset> of(Path file) {
        List<Named> named =
                files.stream().filter(each -> each.file().equals(nameOf(file))).toList();
        return named.stream()
                .filter(each -> each.size() == file.toFile().length())
                .findFirst()
                .or(() -> named.stream().findFirst().filter(each -> !LineReader.decodes(file, UTF_8)))
                .map(each -> Charset.forName(each.encoding()));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
