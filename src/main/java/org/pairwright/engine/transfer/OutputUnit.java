package org.pairwright.engine.transfer;

import java.util.List;
import org.pairwright.source.SourceLocation;

/** A value that stands between {@code ^} and {@code $}: a word or a chunk. */
sealed interface OutputUnit extends Value {
    /** Evaluates what is inside. The run is then left with the unit's bound blank and its origin. */
    String form(Execution run);

    @Override
    default String text(Execution run) {
        int from = run.draft().length();
        append(run);
        return run.cutDraft(from);
    }

    /** An {@code <lu>}, or an {@code <mlu>} of several joined by plus signs. Nothing at all if it is empty. */
    record Lexical(List<Concat> members, boolean joined, SourceLocation at) implements OutputUnit {
        @Override
        public String form(Execution run) {
            ValueOrigins outer = run.provenance().begin();
            run.boundBlanks().beginWord();
            String form = joined ? joinedForm(run) : members.get(0).text(run);
            run.boundBlanks().endWord(joined);
            run.provenance().finishWord(outer, form);
            return form;
        }

        @Override
        public void append(Execution run) {
            String form = form(run);
            if (hasOwnOpening(form, run)) {
                run.draft().append(form).append('$');
            } else if (!form.isEmpty()) {
                run.draft()
                        .append(run.boundBlanks().ofWord())
                        .append('^')
                        .append(form)
                        .append('$');
            }
        }

        @Override
        public void write(Execution run) {
            ValueOrigins outer = run.provenance().begin();
            String form = form(run);
            ValueOrigins made = run.provenance().finish(outer);
            if (hasOwnOpening(form, run)) {
                run.output().write(form + "$", made);
            } else if (!form.isEmpty()) {
                run.output().blank(run.boundBlanks().ofWord());
                run.output().word(form, made.firstUnit());
            }
        }

        /** Without a dictionary, Apertium takes a bound blank and the caret after it as the start of the lemma. */
        private boolean hasOwnOpening(String form, Execution run) {
            return form.startsWith("[[") && !joined && run.level() == Level.TRANSFER;
        }

        private String joinedForm(Execution run) {
            int from = run.draft().length();
            for (Concat member : members) {
                String form = member.text(run);
                boolean plus = run.draft().length() > from && !form.isEmpty() && form.charAt(0) != '#';
                run.draft().append(plus ? "+" : "").append(form);
            }
            return run.cutDraft(from);
        }
    }

    /** A {@code <chunk>}. Its name, tags and braces are pieces like its words. */
    record Chunk(List<Value> pieces, SourceLocation at) implements OutputUnit {
        @Override
        public String form(Execution run) {
            OriginTracker provenance = run.provenance();
            StringBuilder draft = run.draft();
            ValueOrigins outer = provenance.begin();
            int from = draft.length();
            for (int i = 0; i < pieces.size(); i++) {
                ValueOrigins before = provenance.begin();
                int start = draft.length();
                pieces.get(i).append(run);
                provenance.finishPiece(before, draft, start);
            }
            provenance.finishChunk(outer);
            return run.cutDraft(from);
        }

        @Override
        public void append(Execution run) {
            String form = form(run);
            run.draft().append('^').append(form).append('$');
        }

        @Override
        public void write(Execution run) {
            ValueOrigins outer = run.provenance().begin();
            String form = form(run);
            run.output().word(form, run.provenance().finish(outer).firstUnit());
        }
    }
}
