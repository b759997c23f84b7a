package org.pairwright.source;

/** An obvious way to mend a diagnostic, told in terms of the element at its place. */
public sealed interface Repair {
    /** What its button says. */
    String title();

    /** Changes the attribute that has the wrong value. */
    record ChangeValue(String wrong, String right) implements Repair {
        @Override
        public String title() {
            return "Change to \"" + right + "\"";
        }
    }

    /** Changes text inside the element. */
    record ChangeText(String title, String wrong, String right) implements Repair {}

    record RenameAttribute(String wrong, String right) implements Repair {
        @Override
        public String title() {
            return "Change to " + right;
        }
    }

    record RenameElement(String right) implements Repair {
        @Override
        public String title() {
            return "Change to <" + right + ">";
        }
    }

    record Remove() implements Repair {
        @Override
        public String title() {
            return "Remove it";
        }
    }

    /** Adds an empty element with this name to a section of the file, and the section if there is none. */
    record Declare(String section, String element, String name) implements Repair {
        @Override
        public String title() {
            return "Declare \"" + name + "\"";
        }
    }

    /** Adds a letter to a dictionary's alphabet. */
    record AddLetter(String letter) implements Repair {
        @Override
        public String title() {
            return "Add to the alphabet";
        }
    }
}
