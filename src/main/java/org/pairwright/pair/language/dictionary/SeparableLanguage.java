package org.pairwright.pair.language.dictionary;

import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.XmlElement;

/** Separable multiwords, which are a dictionary of that type whether or not the file says so. */
public final class SeparableLanguage extends DictionaryLanguage {
    public SeparableLanguage() {
        super("Separable words", Subject.OTHER, ".lsx .l1x .l2x");
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        super.check(root.withAttribute("type", "separable"), unit, usage, findings);
    }
}
