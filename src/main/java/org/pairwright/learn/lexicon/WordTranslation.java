package org.pairwright.learn.lexicon;

import java.util.List;
import org.pairwright.source.XmlElement;

/**
 * That a source word has a translation, or could have it.
 *
 * @param tags those that all its translated forms begin with, such as {@code n.f}
 * @param entries those in a source that the linguist can edit, in use or not
 * @param isInherited whether it also or only comes from a file that cannot be edited
 */
public record WordTranslation(
        LexiconWord source, LexiconWord target, String tags, Use use, List<XmlElement> entries, boolean isInherited) {
    /** Whether the mode uses it. */
    public enum Use {
        /** The word gets it when it stands alone. */
        DEFAULT("default"),
        OFFERED(""),
        SWITCHED_OFF("switched off"),
        /** Its word is switched off, its entry is for another variant or is ignored, or a longer entry hides it. */
        UNUSED("not used in this mode");

        private final String label;

        Use(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public boolean isOn() {
        return use == Use.DEFAULT || use == Use.OFFERED;
    }

    public boolean canBeDeleted() {
        return !isInherited && !entries.isEmpty();
    }

    /** The one that is not this word. */
    public LexiconWord otherThan(LexiconWord word) {
        return word.isTarget() ? source : target;
    }

    /** Gives, say, {@code casa = house}. */
    public String readable() {
        return source.spelling() + " = " + target.spelling();
    }
}
