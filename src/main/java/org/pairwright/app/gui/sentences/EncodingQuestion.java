package org.pairwright.app.gui.sentences;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.EncodingSample;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.source.StoredJson;
import org.pairwright.source.UserFolders;

/** Asks for the encodings of files that the user has chosen, and offers the same answers the next time. */
public record EncodingQuestion(Session session) {
    /** Each file's encoding, by its full path. */
    record StoredEncodings(Map<String, String> files) {
        StoredEncodings {
            files = Map.copyOf(files);
        }
    }

    private record FileInDoubt(EncodingSample sample, Optional<Charset> earlier) {}

    /** Asks about the files that pass the test, which may be slow. Nothing follows if the user cancels. */
    public void ask(List<Path> files, Predicate<Path> isInDoubt, Encodings known, Consumer<Encodings> then) {
        Callable<List<FileInDoubt>> look = () -> files.stream()
                .filter(isInDoubt)
                .map(file ->
                        new FileInDoubt(EncodingSample.of(file), known.of(file).or(() -> remembered(file))))
                .toList();
        session.run(look, questions -> answers(questions, known).ifPresent(then));
    }

    private Optional<Encodings> answers(List<FileInDoubt> questions, Encodings known) {
        Encodings encodings = known;
        for (FileInDoubt question : questions) {
            Optional<Charset> answer = session.dialogs().chooseEncoding(question.sample(), question.earlier());
            if (answer.isEmpty()) {
                return Optional.empty();
            }
            Path file = question.sample().file();
            encodings = encodings.with(file, answer.get());
            session.run(() -> remember(file, answer.get()), stored -> {});
        }
        return Optional.of(encodings);
    }

    private static Optional<Charset> remembered(Path file) {
        return store().read()
                .map(stored -> stored.files().get(file.toAbsolutePath().toString()))
                .filter(name -> name.matches("\\w[\\w-]*") && Charset.isSupported(name))
                .map(Charset::forName);
    }

    private static synchronized StoredEncodings remember(Path file, Charset encoding) {
        Map<String, String> files =
                new HashMap<>(store().read().map(StoredEncodings::files).orElse(Map.of()));
        files.put(file.toAbsolutePath().toString(), encoding.name());
        StoredEncodings stored = new StoredEncodings(files);
        store().write(stored);
        return stored;
    }

    private static StoredJson<StoredEncodings> store() {
        return new StoredJson<>(UserFolders.data().resolve("encodings.json"), StoredEncodings.class, 1);
    }
}
