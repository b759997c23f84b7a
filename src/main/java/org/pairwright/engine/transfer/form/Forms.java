package org.pairwright.engine.transfer.form;

import org.pairwright.engine.stream.Memo;

/** Makes the forms for one rule file, whose attributes they remember by index. */
public final class Forms {
    private final Memo<Ending> endings;

    public Forms(int attributes) {
        endings = new Memo<>(text -> new Ending(text, this, attributes));
    }

    public Form of(String text) {
        int tag = text.indexOf('<');
        return tag < 0
                ? new Form(text, ending(""), text)
                : new Form(text.substring(0, tag), ending(text.substring(tag)), text);
    }

    Ending ending(String text) {
        return endings.get(text);
    }
}
