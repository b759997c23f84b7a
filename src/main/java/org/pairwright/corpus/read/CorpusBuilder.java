package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/** Gathers the pairs of any format, so that all tidy white space and skip empty sides alike. */
final class CorpusBuilder {
    private final Path file;
    private final Sides sides;
    private final List<SentencePair> pairs = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final Set<String> otherLanguages = new LinkedHashSet<>();
    private final Predicate<List<SentencePair>> areInLanguages;
    private final BiConsumer<SourceLocation, SentencePair> listener;
    private @Nullable InputException unlessInLanguages;
    private long characters;

    CorpusBuilder(
            Path file,
            Sides sides,
            Predicate<List<SentencePair>> areInLanguages,
            BiConsumer<SourceLocation, SentencePair> listener) {
        this.areInLanguages = areInLanguages;
        this.listener = listener;
        this.file = file;
        this.sides = sides;
    }

    void add(SourceLocation at, String source, List<String> references) {
        Progress.stopIfCancelled();
        String sentence = Cells.tidy(source);
        List<String> translations = tidy(references);
        if (Stream.concat(Stream.of(sentence), translations.stream())
                .anyMatch(text -> text.contains(Markup.FORBIDDEN))) {
            skip(at, Skipped.Reason.CONTROL_CHARACTER);
        } else if (sentence.isEmpty()) {
            skip(at, Skipped.Reason.NO_SOURCE);
        } else if (translations.isEmpty()) {
            skip(at, Skipped.Reason.NO_TRANSLATION);
        } else {
            pairs.add(new SentencePair(sentence, translations));
            listener.accept(at, pairs.get(pairs.size() - 1));
            characters += sentence.length() + translations.get(0).length();
        }
    }

    /** Adds a unit of a bilingual file, turned round when the file was translated the other way. */
    void add(SourceLocation at, Direction direction, String original, List<String> translations) {
        switch (direction.way()) {
            case FORWARD -> add(at, original, translations);
            case BACKWARD -> add(at, tidy(translations).stream().findFirst().orElse(""), List.of(original));
            case NEITHER -> {
                Stream.of(direction.from(), direction.to())
                        .filter(Languages::isCode)
                        .forEach(otherLanguages::add);
                skip(at, Skipped.Reason.OTHER_LANGUAGES);
            }
        }
    }

    void skip(SourceLocation at, Skipped.Reason reason) {
        skipped.add(new Skipped(at, reason));
    }

    /** For a file whose languages only its words can show. */
    void unlessInLanguages(InputException refusal) {
        unlessInLanguages = refusal;
    }

    ParallelCorpus build() {
        if (!pairs.isEmpty()) {
            if (unlessInLanguages != null && !areInLanguages.test(pairs)) {
                throw unlessInLanguages;
            }
            MemoryNeed.TRANSLATING.require(file, characters, pairs.size());
            return new ParallelCorpus(pairs, skipped, List.of());
        }
        if (!otherLanguages.isEmpty()) {
            throw LanguageChoice.mismatch(file, String.join(", ", otherLanguages), sides);
        }
        String causes = new ParallelCorpus(pairs, skipped, List.of())
                .warnings().stream().map(warning -> " " + warning.problem()).collect(Collectors.joining());
        throw new InputException(
                SourceLocation.of(file),
                "The file holds no sentence with its translation." + causes,
                "Check that it is the right file.");
    }

    /** The sentences that are not empty, each on one line. */
    static List<String> tidy(List<String> texts) {
        return texts.stream().map(Cells::tidy).filter(text -> !text.isEmpty()).toList();
    }
}
