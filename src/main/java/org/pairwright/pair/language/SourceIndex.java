package org.pairwright.pair.language;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.SourceLocation;

/** One version of one file, read as far as it can be. It is immutable, so threads share it. */
public final class SourceIndex {
    private final Path file;
    private final TolerantXml markup;
    private final Dialect dialect;
    private final IntArrayList lineStarts = IntArrayList.of(0);

    public SourceIndex(Path file, String text) {
        this.file = file;
        markup = new TolerantXml(text);
        dialect = Dialect.of(
                file,
                markup.firstIn(new TextSpan(0, text.length())).map(Element::name).orElse(""));
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            lineStarts.add(end + 1);
        }
    }

    public SourceLocation locate(int offset) {
        int line = lineOf(offset);
        return new SourceLocation(file, line + 1, offset - lineStarts.getInt(line) + 1);
    }

    /** The place of the start tag of the rule that the caret is in, or that begins on its line. */
    public Optional<SourceLocation> ruleAt(int caret) {
        return Stream.concat(markup.around(caret), markup.firstIn(lineAt(caret)).stream())
                .filter(element -> element.is("rule"))
                .findFirst()
                .map(rule -> locate(rule.span().start()));
    }

    public String text() {
        return markup.text();
    }

    TolerantXml markup() {
        return markup;
    }

    Dialect dialect() {
        return dialect;
    }

    Optional<ElementSpec> specOf(Element element) {
        return dialect.grammar().element(element.name());
    }

    /** The elements that the parent allows in the place of the children in this stretch. */
    List<String> childrenAllowed(Element parent, TextSpan replaced) {
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        parent.children()
                .filter(child -> !child.span().overlaps(replaced))
                .forEachOrdered(child -> (child.span().start() < replaced.start() ? before : after).add(child.name()));
        return specOf(parent).map(spec -> spec.allowedBetween(before, after)).orElse(List.of());
    }

    /** Counts from 0. */
    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts.elements(), 0, lineStarts.size(), offset);
        return found < 0 ? -found - 2 : found;
    }

    /** Without its line end. */
    TextSpan lineAt(int offset) {
        int line = lineOf(offset);
        return new TextSpan(
                lineStarts.getInt(line),
                line + 1 < lineStarts.size() ? lineStarts.getInt(line + 1) - 1 : text().length());
    }

    String indentAt(int offset) {
        return Indentation.of(lineAt(offset).in(text()));
    }
}
