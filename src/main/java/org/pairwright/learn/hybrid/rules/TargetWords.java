package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Reading;

/** What the generator, read backwards, knows of the target language's words. Nothing, if it runs outside. */
public final class TargetWords {
    private final Optional<Lexicon> analyser;
    private final Memo<Boolean> needsCapital = new Memo<>(
            word -> readings(lowered(word)).isEmpty() && !readings(word).isEmpty());

    TargetWords(Optional<Lexicon> analyser) {
        this.analyser = analyser;
    }

    /** The lexical forms from which the generator makes this word. */
    public List<Reading> readings(String word) {
        List<Reading> readings = new ArrayList<>();
        // A word that post-generation may change is listed with a tilde.
        for (String listed : List.of(Escapes.escape(word), "~" + Escapes.escape(word))) {
            analyser.ifPresent(lexicon -> lexicon.analyses(listed).forEach(form -> readings.add(Reading.parse(form))));
        }
        return readings;
    }

    /**
     * Rules take the start of their input for the start of a sentence. This undoes the capital that they give it, unless
     * the dictionary or the source word has one.
     */
    Rendering asInMidSentence(Rendering target, IntPredicate isCapitalised) {
        String text = target.text();
        for (Rendering.Word first : target.words()) {
            String word = text.substring(Math.min(first.start(), text.length()), Math.min(first.end(), text.length()));
            if (word.isEmpty() || !Character.isLetterOrDigit(word.charAt(0))) {
                continue;
            }
            if (Character.isUpperCase(word.charAt(0))
                    && !first.sources().stream().allMatch(isCapitalised::test)
                    && !needsCapital.get(word)) {
                String changed = text.substring(0, first.start()) + lowered(text.substring(first.start()));
                return new Rendering(changed, target.words(), target.failed(), target.unknown());
            }
            break;
        }
        return target;
    }

    private static String lowered(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
