package org.pairwright.pair.coverage;

import java.util.stream.Collectors;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;

/**
 * Why forms fail, as far as they have it in common.
 *
 * @param tags for a missing word, its part of speech; otherwise the tags up to the first that no entry goes on with
 */
public record FailureCause(Kind kind, String tags) {
    /** Which dictionary lacks what. */
    public enum Kind {
        NO_TRANSLATION("@", "The bilingual dictionary lacks the word"),
        TAGS_NOT_TRANSLATED("@", "The bilingual dictionary has the word, but not with these tags"),
        NO_TARGET_WORD("#", "The target dictionary lacks the word"),
        NO_TARGET_FORM("#", "The target dictionary has the word, but not this form"),
        NOT_TRANSLATED("@", "Bilingual look-up fails"),
        NOT_GENERATED("#", "Generation fails");

        private final String mark;
        private final String meaning;

        Kind(String mark, String meaning) {
            this.mark = mark;
            this.meaning = meaning;
        }

        public String mark() {
            return mark;
        }

        public String meaning() {
            return meaning;
        }
    }

    static FailureCause untranslated(String form, Step bilingual) {
        return of(form, bilingual, Kind.NO_TRANSLATION, Kind.TAGS_NOT_TRANSLATED, Kind.NOT_TRANSLATED);
    }

    static FailureCause ungenerated(String form, Step generator) {
        return of(form, generator, Kind.NO_TARGET_WORD, Kind.NO_TARGET_FORM, Kind.NOT_GENERATED);
    }

    /** The dictionary of an outside program cannot be looked into, which leaves the cause unexplained. */
    private static FailureCause of(String form, Step step, Kind noWord, Kind noForm, Kind unexplained) {
        String partOfSpeech = Reading.parse(form).tags().stream().findFirst().orElse("");
        Lexicon lexicon = step.stage().lexicon().orElse(null);
        if (lexicon == null) {
            return new FailureCause(unexplained, partOfSpeech);
        }

        int firstEnd = Escapes.indexOf(form, '>', 0);
        for (int end = firstEnd; end >= 0; end = Escapes.indexOf(form, '>', end + 1)) {
            String beginning = form.substring(0, end + 1);
            if (!lexicon.hasEntryBeginning(beginning)) {
                return end == firstEnd
                        ? new FailureCause(noWord, partOfSpeech)
                        : new FailureCause(noForm, tagsOf(beginning));
            }
        }
        // All the tags are there, so what is missing is the rest of a multiword, or a further tag.
        return form.endsWith(">") ? new FailureCause(noForm, tagsOf(form)) : new FailureCause(noWord, partOfSpeech);
    }

    private static String tagsOf(String form) {
        return Reading.parse(form).morphemes().stream()
                .map(part -> String.join(".", part.tags()))
                .collect(Collectors.joining(" + "));
    }

    /** Gives, say, {@code # The target dictionary lacks the word: adj}. */
    public String readable() {
        return kind.mark() + " " + kind.meaning() + (tags.isEmpty() ? "" : ": " + tags);
    }
}
