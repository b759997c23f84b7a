package org.pairwright.pair.language.transfer;

import org.pairwright.engine.recursive.compile.RtxCompilation;
import org.pairwright.engine.recursive.compile.RtxCompileOptions;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.RuleVariants;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.source.TextFile;
import org.pairwright.source.XmlElement;

/** Recursive transfer rules in XML, which are written much as those of the first level. */
public final class RecursiveXmlLanguage extends TransferLanguage {
    public RecursiveXmlLanguage() {
        super("Recursive transfer rules in XML", ".trx");
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.BY_ROOT.computeIfAbsent("recursive", name -> new XmlSchema(Schemas.KINDS, "rules", name));
    }

    @Override
    protected boolean stopsAt(boolean doctype, FileUsage usage) {
        return false;
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        for (XmlElement variant : new RuleVariants(root, usage.release()).named()) {
            findings.addFromCompiler(RtxCompilation.of(
                            variant,
                            file -> TextFile.of(file, unit.textOf(file)),
                            RtxCompileOptions.of(usage.release()))
                    .diagnostics());
        }
        for (XmlElement rule : Elements.named(root, "rule")) {
            if (rule.attribute("firstChunk", "").isBlank()) {
                findings.warn(
                        rule,
                        "The rule has no firstChunk, so the parser does not wait for its chunk in a longer rule.",
                        "Give the first tag of the chunk that it writes, as in firstChunk=\"NP\".");
            }
        }
    }
}
