package org.pairwright.engine.transfer.form;

import org.jspecify.annotations.Nullable;

/** One side of a word, or a chunk's name and tags. It is immutable, but works out some of its parts only when asked. */
public final class Form {
    private final String lemma;
    private final Ending ending;
    private @Nullable String text;
    private @Nullable String head;
    private @Nullable String queue;

    Form(String lemma, Ending ending, @Nullable String text) {
        this.lemma = lemma;
        this.ending = ending;
        this.text = text;
    }

    public String text() {
        String known = text;
        if (known == null) {
            known = lemma.concat(ending.text);
            text = known;
        }
        return known;
    }

    public int length() {
        return lemma.length() + ending.text.length();
    }

    public String clip(ClipPart part) {
        if (!(part instanceof BuiltInPart builtIn)) {
            return ending.clip((Attribute) part);
        }
        return switch (builtIn) {
            case LEMMA -> lemma;
            case TAGS -> ending.tags;
            case WHOLE -> text();
            case LEMMA_HEAD -> head();
            case LEMMA_QUEUE -> queue();
            default -> part.in(text());
        };
    }

    public Form with(ClipPart part, String value) {
        if (part instanceof Attribute attribute) {
            Ending changed = ending.with(attribute, value);
            return changed.text.startsWith("<")
                    ? new Form(lemma, changed, null)
                    : ending.forms.of(lemma.concat(changed.text));
        }
        if (part == BuiltInPart.LEMMA && !lemma.isEmpty() && value.indexOf('<') < 0) {
            return new Form(value, ending, null);
        }
        return ending.forms.of(part.replace(text(), value));
    }

    /** Another form for the same rules. */
    public Form withText(String other) {
        return ending.forms.of(other);
    }

    private String head() {
        String known = head;
        if (known == null) {
            known = BuiltInPart.LEMMA_HEAD.in(lemma);
            head = known;
        }
        return known;
    }

    private String queue() {
        String known = queue;
        if (known == null) {
            known = lemma.indexOf('#') < 0 && ending.text.indexOf('#') < 0 ? "" : BuiltInPart.LEMMA_QUEUE.in(text());
            queue = known;
        }
        return known;
    }
}
