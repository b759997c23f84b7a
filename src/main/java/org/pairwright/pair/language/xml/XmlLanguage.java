package org.pairwright.pair.language.xml;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameChecks;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.TextFile;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/**
 * A language that is written in XML. As it stands it has colours, closing tags, comments and folding, and is checked for
 * being well formed. With a {@link #schema} it gains completion, snippets, names and the checks of structure.
 */
public class XmlLanguage extends SourceLanguage {
    private static final Pattern PROLOG = Pattern.compile("(?s)<!--.*?-->|<(!DOCTYPE|\\?(?!xml\\s)[\\w-]+)");

    private final List<String> roots;

    /** The first of the root elements is the one that an empty file is offered. */
    public XmlLanguage(String title, Subject subject, String endings, String... roots) {
        super(title, subject, endings);
        this.roots = List.of(roots);
    }

    public final List<String> roots() {
        return roots;
    }

    /** The elements of a file with this root, which may be any name or none. */
    protected XmlSchema schema(String root) {
        return XmlSchema.NONE;
    }

    /** The rules or entries. */
    protected List<Outline.Group> groups(XmlIndex index) {
        return List.of();
    }

    /** What a definition holds. If that is nothing, its comment is shown. */
    protected String summaryOf(Element definition) {
        return "";
    }

    protected Predicate<Mention> usedUnseen(XmlIndex index) {
        return definition -> false;
    }

    /** Values to offer before those that follow from the schema. */
    protected Stream<XmlValues.Value> values(XmlIndex index, Element tag, AttributeSpec.Value kind, PairWords words) {
        return Stream.empty();
    }

    /** What may go in an element's text. */
    protected Completions completeText(XmlIndex index, Element parent, int caret, PairWords words) {
        return Completions.NONE;
    }

    /** All but structure and the names that are repeated or unused. Where there is a compiler, it finds the undefined ones. */
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        new NameChecks(unit).undefined().forEach(findings::add);
    }

    @Override
    public final List<Diagnostic> check(SourceUnit unit, FileUsage usage) {
        XmlElement root = Xml.parse(TextFile.of(unit.main().file(), unit.main().text()));
        if (!roots.contains(root.name())) {
            List<String> expected = expectedRoots();
            Diagnostic wrong = Diagnostic.error(
                    root.at(),
                    "<" + root.name() + "> does not begin an Apertium source.",
                    "Begin with " + StructureChecks.anyOf(expected) + ".");
            return List.of(StructureChecks.respelt(wrong, root, expected));
        }
        XmlFindings findings = new XmlFindings();
        NameChecks names = new NameChecks(unit);
        StructureChecks.check(root, schema(root.name()), findings);
        names.repeated().forEach(findings::addExplained);
        ValidatorChecks.check(root, schema(root.name()), findings);
        checkProlog(unit.main(), root, usage, findings);
        check(root, unit, usage, findings);
        names.unused(findings.all()).forEach(findings::add);
        return findings.all();
    }

    @Override
    public final boolean toleratesStrayBytes() {
        return false;
    }

    /** Whether its native compiler stops at such markup before the root: {@code <!DOCTYPE}, or else an instruction. */
    protected boolean stopsAt(boolean doctype, FileUsage usage) {
        return false;
    }

    private void checkProlog(SourceIndex index, XmlElement root, FileUsage usage, XmlFindings findings) {
        PROLOG.matcher(index.text())
                .region(0, Math.max(0, index.lines().offsetOf(root.at())))
                .results()
                .filter(markup ->
                        markup.group(1) != null && stopsAt(markup.group(1).startsWith("!"), usage))
                .forEach(markup -> findings.add(Diagnostic.warning(
                        index.locate(markup.start()),
                        "Apertium's compiler stops at this <" + markup.group(1)
                                + ", with a message about another line.",
                        "Remove it.")));
    }

    List<String> expectedRoots() {
        return roots;
    }

    /** Some pairs call a dictionary {@code NAME.dix.xml}. */
    @Override
    public final boolean claims(String fileName) {
        return super.claims(fileName)
                || (fileName.endsWith(".xml")
                        && super.claims(fileName.substring(0, fileName.length() - ".xml".length())));
    }

    @Override
    public final LineSyntax syntax() {
        return new XmlSyntax(schema(""));
    }

    @Override
    public final SourceIndex index(Path file, String text) {
        return new XmlIndex(this, file, text);
    }

    @Override
    public final void requireWellFormed(TextFile file) {
        Xml.parse(file);
    }
}
