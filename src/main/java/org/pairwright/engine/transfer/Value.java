package org.pairwright.engine.transfer;

import java.util.List;
import org.pairwright.engine.transfer.form.CasePattern;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** An expression that gives text. */
sealed interface Value
        permits Clip,
                OutputUnit,
                Value.Literal,
                Value.Variable,
                Value.Blank,
                Value.Link,
                Value.CaseOf,
                Value.CaseFrom,
                Value.ChunkName,
                Value.Concat,
                Value.WordCount,
                Value.Unusable {
    SourceLocation at();

    String text(Execution run);

    /** Adds the text to the run's draft, which spares a composite value a string of its own. */
    default void append(Execution run) {
        String text = text(run);
        run.draft().append(text);
    }

    /** Writes the value as a child of {@code <out>}. */
    default void write(Execution run) {
        ValueOrigins outer = run.provenance().begin();
        String text = text(run);
        run.output().write(text, run.provenance().finish(outer));
    }

    /** A {@code <lit>} or {@code <lit-tag>}. */
    record Literal(String text, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            return text;
        }
    }

    record Variable(String name, int index, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            run.boundBlanks().noteVariable(index);
            run.provenance().noteVariable(index);
            return run.variable(index);
        }
    }

    /** A {@code <b>}: the next blank not yet written, whatever position it names. */
    record Blank(SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            return run.nextBlank();
        }

        @Override
        public void write(Execution run) {
            run.output().blank(run.nextBlank());
        }
    }

    /** A clip with {@code link-to}: a tag that points at one of the chunk's, if the word has the part. */
    record Link(Clip clip, String tag, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            return clip.peek(run).isEmpty() ? "" : tag;
        }
    }

    record CaseOf(Clip clip, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            return clip.word(run) == null ? "" : CasePattern.of(clip.peek(run)).label();
        }
    }

    /** A {@code <get-case-from>}. */
    record CaseFrom(Clip lemma, Value value, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            if (lemma.word(run) == null) {
                return "";
            }
            String text = value.text(run);
            TransferDialect dialect = run.dialect();
            return dialect.keepsCase()
                    ? text
                    : run.quirks()
                            .recased(text, CasePattern.copyAroundTags(lemma.peek(run), text, dialect.release()), at);
        }
    }

    /** The name of a new chunk, in the case of a variable's value. */
    record ChunkName(Value name, Variable model, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            return CasePattern.copy(
                    run.variable(model.index()), name.text(run), run.dialect().release());
        }
    }

    record Concat(List<Value> pieces, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            if (pieces.size() == 1) {
                return pieces.get(0).text(run);
            }
            int from = run.draft().length();
            append(run);
            return run.cutDraft(from);
        }

        @Override
        public void append(Execution run) {
            for (int i = 0; i < pieces.size(); i++) {
                pieces.get(i).append(run);
            }
        }
    }

    /** A {@code <lu-count>}. */
    record WordCount(SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            return Integer.toString(run.wordCount());
        }
    }

    /** What Apertium compiles, but stops at when a text leads it there. */
    record Unusable(String problem, String remedy, SourceLocation at) implements Value {
        @Override
        public String text(Execution run) {
            throw new InputException(at, problem, remedy);
        }
    }
}
