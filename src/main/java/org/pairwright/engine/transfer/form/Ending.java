package org.pairwright.engine.transfer.form;

import org.jspecify.annotations.Nullable;

/**
 * A form from its first tag on. A language has few of these, so each remembers its attributes and what setting one
 * leads to. Threads share it without locks: what it remembers is immutable, so a race only repeats work.
 */
final class Ending {
    private static final int REMEMBERED_CHANGES = 16;

    private record Change(
            String value, Ending result, @Nullable Change earlier) {}

    final String text;
    final String tags;
    final Forms forms;
    private final @Nullable String[] values;
    private final @Nullable Change[] changes;

    Ending(String text, Forms forms, int attributes) {
        this.text = text;
        this.forms = forms;
        tags = BuiltInPart.TAGS.in(text);
        values = new String[attributes];
        changes = new Change[attributes];
    }

    String clip(Attribute attribute) {
        int index = attribute.index();
        String value = values[index];
        if (value == null) {
            // Literals in rules are interned too, so most equal values are the same object.
            value = attribute.in(text).intern();
            values[index] = value;
        }
        return value;
    }

    Ending with(Attribute attribute, String value) {
        Change latest = changes[attribute.index()];
        int count = 0;
        for (Change change = latest; change != null; change = change.earlier) {
            if (change.value.equals(value)) {
                return change.result;
            }
            count++;
        }
        Ending result = forms.ending(attribute.replace(text, value));
        if (count < REMEMBERED_CHANGES) {
            changes[attribute.index()] = new Change(value, result, latest);
        }
        return result;
    }
}
