package org.pairwright.engine.transfer;

import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.engine.transfer.form.Form;

/** A word or chunk while one rule runs. The rule's changes to it end with the rule. */
final class MatchedWord {
    private final ParsedWord parsed;
    private final String boundBlank;
    private final Origin origin;
    private Origin lemmaOrigin;
    private Form source;
    private Form target;
    private Form reference;

    MatchedWord(ParsedWord parsed, String boundBlank, Origin origin) {
        this.parsed = parsed;
        this.boundBlank = boundBlank;
        this.origin = origin;
        lemmaOrigin = origin;
        source = parsed.source();
        target = parsed.target();
        reference = parsed.reference();
    }

    /** As it came in. */
    String text() {
        return parsed.text();
    }

    String boundBlank() {
        return boundBlank;
    }

    boolean isChunk() {
        return !parsed.content().isEmpty();
    }

    Origin origin() {
        return origin;
    }

    Origin lemmaOrigin(Side side) {
        return side == Side.TARGET ? lemmaOrigin : origin;
    }

    void setLemmaOrigin(Origin other) {
        lemmaOrigin = other;
    }

    String clip(Side side, ClipPart part, boolean withQueue) {
        Form form = form(side);
        if (!withQueue && parsed.queueLength() > 0) {
            return part.in(form.text().substring(0, queueStart(form)));
        }
        if (part instanceof BuiltInPart builtIn && isChunk()) {
            return clipChunk(builtIn);
        }
        return form.clip(part);
    }

    /** Only a chunk's name and tags can be set, never its content. */
    void set(Side side, ClipPart part, boolean withQueue, String value) {
        Form form = form(side);
        Form changed;
        if (!withQueue && parsed.queueLength() > 0) {
            int queue = queueStart(form);
            changed = form.withText(part.replace(form.text().substring(0, queue), value)
                    + form.text().substring(queue));
        } else {
            changed = form.with(part, value);
        }
        switch (side) {
            case SOURCE -> source = changed;
            case TARGET -> target = changed;
            case REFERENCE -> reference = changed;
        }
    }

    /** A part reaches into the content only if it takes all of the name and tags, or all of the content. */
    private String clipChunk(BuiltInPart part) {
        String content = parsed.content();
        String found = target.clip(part);
        if (found.isEmpty()) {
            return part.in(content).length() == content.length() ? content : "";
        }
        if (found.length() < target.length()) {
            return found;
        }
        return part.in(
                target.equals(parsed.target()) ? parsed.text() : target.text().concat(content));
    }

    private Form form(Side side) {
        return side == Side.TARGET ? target : side == Side.SOURCE ? source : reference;
    }

    private int queueStart(Form form) {
        return form.length() < parsed.queueLength() ? form.length() : form.length() - parsed.queueLength();
    }
}
