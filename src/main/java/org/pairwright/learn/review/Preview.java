package org.pairwright.learn.review;

import java.util.List;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.PairEdit;

/**
 * What Review shows of a candidate: its edit and its forms, or once it is accepted, what the files hold.
 *
 * @param notes what was guessed and what is overridden, a sentence each
 */
public record Preview(List<String> notes, List<Form> forms, List<Excerpt> excerpts) {
    /** One inflected form with its translation, such as {@code n.pl}, member states, Estados miembros. */
    public record Form(String tags, String source, String target) {}

    Preview(PairEdit edit, List<Form> forms) {
        this(edit.notes(), forms, edit.excerpts());
    }

    public static Preview of(String note) {
        return new Preview(List.of(note), List.of(), List.of());
    }
}
