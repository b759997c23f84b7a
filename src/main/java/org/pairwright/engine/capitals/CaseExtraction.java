package org.pairwright.engine.capitals;

import java.util.Optional;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.transfer.form.CasePattern;

/** {@code apertium-extract-caps}: puts the case of each word's surface form and lemma before it, as {@code [[c:Aa/aa]]}. */
public final class CaseExtraction implements Stage {
    public static final StageType TYPE =
            new BuiltInType(
                    new StageType.Program("apertium-extract-caps", "s,surface z,null-flush", "apertium"),
                    StageDescription.of("extract_caps", "Noting capitals", StageRole.OTHER),
                    StageType.ToolNames.of("decase", "decase")) {
                @Override
                public Optional<String> newInCall(Arguments arguments) {
                    return Optional.of(program().name());
                }

                @Override
                public Stage load(Arguments arguments, BuildInputs files) {
                    return new CaseExtraction(arguments.has('s'));
                }
            };

    private record Noted(String boundBlank, String form) {}

    private final boolean keepsSurface;
    private final Memo<Noted> words = new Memo<>(this::note);

    CaseExtraction(boolean keepsSurface) {
        this.keepsSurface = keepsSurface;
    }

    @Override
    public AddedWords addedWords() {
        return AddedWords.nothing();
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new ForwardingSink(next) {
            /** The word-bound blank that the text so far ends in. */
            private String bound = "";

            @Override
            public void text(String text, Origin origin) {
                if (!text.isEmpty()) {
                    release();
                    bound = Blanks.lastBound(text);
                    if (bound.length() < text.length()) {
                        next.text(bound.isEmpty() ? text : text.substring(0, text.length() - bound.length()), origin);
                    }
                }
            }

            @Override
            public void word(String form, Origin origin) {
                Noted word = words.get(form);
                next.text(
                        bound.isEmpty()
                                ? word.boundBlank()
                                : bound.substring(0, bound.length() - 2) + "; "
                                        + word.boundBlank().substring(2));
                bound = "";
                next.word(word.form(), origin);
            }

            @Override
            public void flush() {
                release();
                next.flush();
            }

            @Override
            public void end() {
                release();
                next.end();
            }

            private void release() {
                if (!bound.isEmpty()) {
                    next.text(bound);
                    bound = "";
                }
            }
        };
    }

    /** Only the first reading is kept. The lemma of a compound runs to its last part's tags. */
    private Noted note(String form) {
        int slash = Escapes.indexOf(form, '/', 0);
        int second = slash < 0 ? -1 : Escapes.indexOf(form, '/', slash + 1);
        String surface = slash < 0 ? form : form.substring(0, slash);
        String reading = slash < 0 ? "" : form.substring(slash + 1, second < 0 ? form.length() : second);
        int tags = reading.indexOf('<', reading.lastIndexOf(">+"));
        String lemma = tags < 0 ? reading : reading.substring(0, tags);
        return new Noted(
                "[[c:" + CasePattern.of(surface).label() + "/"
                        + CasePattern.of(lemma).label() + "]]",
                keepsSurface ? surface + "/" + reading : reading);
    }
}
