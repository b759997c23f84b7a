package org.pairwright.engine.transfer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.transfer.pattern.WordShapes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;

/** A rule file's categories, each as the set of word shapes that it takes. */
final class RuleCategories {
    private final Map<String, BitSet> byName = new HashMap<>();
    private final WordShapes shapes;
    private final TransferDialect dialect;
    private final TransferDiagnostics findings;

    RuleCategories(Sections sections, WordShapes shapes, TransferDialect dialect, TransferDiagnostics findings) {
        this.dialect = dialect;
        this.shapes = shapes;
        this.findings = findings;
        for (XmlElement category : sections.entries(Sections.CATEGORIES, "def-cat")) {
            // Apertium 3.8 adds up the definitions of one name, and 3.9 keeps the last.
            if (!dialect.isOld()) {
                byName.remove(category.attribute("n", ""));
            }
            for (XmlElement item : sections.items(category, "cat-item")) {
                byName.computeIfAbsent(category.attribute("n", ""), name -> new BitSet())
                        .set(shape(item));
            }
        }
    }

    /** The shapes that a {@code <pattern-item>} allows. */
    BitSet of(XmlElement patternItem) {
        String name = patternItem.attribute("n", "");
        BitSet category = byName.get(name);
        if (category == null) {
            findings.add(Diagnostic.error(
                            patternItem.at(),
                            "No category \"" + name + "\".",
                            "Define it with a <def-cat> that has an item.")
                    .suggesting(name, byName.keySet(), findings.suggester()));
            return new BitSet();
        }
        return category;
    }

    private int shape(XmlElement item) {
        String tags = item.attribute("tags", "");
        String lemma = item.attribute(tags.isEmpty() ? "name" : "lemma", "");
        if (tags.isEmpty() && !item.attribute("lemma", "").isEmpty()) {
            findings.warn(
                    item,
                    "Without tags the lemma is ignored, so this item matches every word that has no tags.",
                    "Give it tags, or tags=\"*\" for any.");
        }
        if (hasCapital(lemma)) {
            findings.add(Diagnostic.warning(
                            item.at(),
                            "This item never matches: words are put in lower case before they are compared with \""
                                    + lemma + "\".",
                            "Write \"" + LetterCase.lower(lemma) + "\", which matches the word in any case.")
                    .with(new Repair.ChangeValue(lemma, LetterCase.lower(lemma))));
        }
        return shapes.add(lemma, dialect.isOld() ? WordShapes.oldTags(tags) : Escapes.dottedTags(tags));
    }

    private static boolean hasCapital(String lemma) {
        for (int i = 0; i < lemma.length(); i++) {
            if (Unicode.lower(lemma.charAt(i)) != lemma.charAt(i)) {
                return true;
            }
        }
        return false;
    }
}
