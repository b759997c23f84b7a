package org.pairwright.pair.explain;

import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.SourceLocation;

/** Something that the linguist can do about a word. */
public sealed interface Fix {
    /** Short enough for a button. */
    String label();

    /** For readers who have no button. */
    default String described() {
        return label().replace("…", "");
    }

    /** Add what the dictionaries lack of a word. The category and the translation may be empty. */
    record AddWord(String label, String word, String category, String translation) implements Fix {}

    /** Add one form to the analyser or the generator. The reading is as {@link Reading#readable} gives it, or empty. */
    record AddForm(String label, StageRole dictionary, String spelling, String reading) implements Fix {}

    /** Make a selection rule for the word that has this place in the output of bilingual look-up. */
    record Choose(String label, Trace trace, int position) implements Fix {
        static Choose of(Trace trace, int position) {
            return new Choose("Choose another translation…", trace, position);
        }
    }

    /** Look at an entry or a rule. */
    record Open(String label, SourceLocation at) implements Fix {
        @Override
        public String described() {
            return label + ", " + at.file().getFileName() + ":" + at.line();
        }
    }

    /** Make a repair that needs no further choice. */
    record Edit(PairEdit edit) implements Fix {
        @Override
        public String label() {
            return edit.title();
        }
    }

    /** Trace this text instead. */
    record Retype(String label, String text) implements Fix {}

    /** Run on as if the stage, counted from 0, had given this stream. No file changes. */
    record Try(String label, int stage, String stream) implements Fix {}
}
