package org.pairwright.pair.language;
import org.pairwright.source.XmlScanner;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;

/** A snippet: a whole rule, macro or entry, with blanks to fill. Two spaces in its text stand for one level. */
public enum Template {
    TRANSFER_RULE("rule with a chunk", """
            <rule comment="">
              <pattern>
                <pattern-item n=""/>
              </pattern>
              <action>
                <out>
                  <chunk name="">
                    <tags>
                      <tag><lit-tag v=""/></tag>
                    </tags>
                    <lu><clip pos="1" side="tl" part="whole"/></lu>
                  </chunk>
                </out>
              </action>
            </rule>""", Dialect.TRANSFER),
    WORD_RULE("rule with two words", """
            <rule comment="">
              <pattern>
                <pattern-item n=""/>
                <pattern-item n=""/>
              </pattern>
              <action>
                <out>
                  <lu><clip pos="1" side="tl" part="whole"/></lu>
                  <b/>
                  <lu><clip pos="2" side="tl" part="whole"/></lu>
                </out>
              </action>
            </rule>""", Dialect.TRANSFER),
    INTERCHUNK_RULE("rule with two chunks", """
            <rule comment="">
              <pattern>
                <pattern-item n=""/>
                <pattern-item n=""/>
              </pattern>
              <action>
                <out>
                  <chunk><clip pos="1" part="whole"/></chunk>
                  <b/>
                  <chunk><clip pos="2" part="whole"/></chunk>
                </out>
              </action>
            </rule>""", Dialect.INTERCHUNK),
    POSTCHUNK_RULE("rule that unpacks a chunk", """
            <rule comment="">
              <pattern>
                <pattern-item n=""/>
              </pattern>
              <action>
                <out>
                  <lu><clip pos="1" part="whole"/></lu>
                </out>
              </action>
            </rule>""", Dialect.POSTCHUNK),
    MACRO("macro with one parameter", """
            <def-macro n="" npar="1">
              <let><var n=""/><lit-tag v=""/></let>
            </def-macro>""", Dialect.TRANSFER, Dialect.INTERCHUNK, Dialect.POSTCHUNK),
    CATEGORY("category with an item", """
            <def-cat n="">
              <cat-item tags=""/>
            </def-cat>""", Dialect.TRANSFER, Dialect.INTERCHUNK),
    WORD_CHOICE("choose, when, otherwise", choice(" side=\"tl\""), Dialect.TRANSFER),
    CHUNK_CHOICE("choose, when, otherwise", choice(""), Dialect.INTERCHUNK, Dialect.POSTCHUNK),
    SELECTION_RULE("rule with a context", """
            <rule weight="1.0">
              <match lemma=""><select lemma=""/></match>
              <match lemma=""/>
            </rule>""", Dialect.SELECTION),
    DEFAULT_SELECTION("rule for the default", """
            <rule weight="0.5">
              <match lemma=""><select lemma=""/></match>
            </rule>""", Dialect.SELECTION),
    ENTRY("entry with a paradigm", "<e lm=\"\"><i></i><par n=\"\"/></e>", Dialect.DICTIONARY),
    BILINGUAL_ENTRY("entry with two sides", "<e><p><l><s n=\"\"/></l><r><s n=\"\"/></r></p></e>", Dialect.DICTIONARY),
    PARADIGM("paradigm with an ending", """
            <pardef n="">
              <e><p><l></l><r><s n=""/></r></p></e>
            </pardef>""", Dialect.DICTIONARY);

    private final String title;
    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Dialect> dialects;

    Template(String title, String text, Dialect... dialects) {
        this.title = title;
        this.text = text;
        this.dialects = Set.of(dialects);
    }

    /**
     * The file's snippets, each on lines of its own at the nearest place that allows it: at the caret, after the
     * element that the caret is in, or at the end of the section for its kind.
     */
    public static Completions near(SourceIndex index, int caret) {
        return new Completions(
                caret,
                of(index.dialect())
                        .flatMap(template -> template.placed(index, caret).stream())
                        .toList());
    }

    static Stream<Template> of(Dialect dialect) {
        return Stream.of(values()).filter(template -> template.dialects.contains(dialect));
    }

    String element() {
        return text.substring(1, XmlScanner.endOfName(text, 1));
    }

    Completion replacing(SourceIndex index, TextSpan typed) {
        return completion(typed, indented(index, index.indentAt(typed.start())), "snippet");
    }

    private Optional<Completion> placed(SourceIndex index, int caret) {
        TolerantXml markup = index.markup();
        int offset = markup.commentAt(caret).map(TextSpan::end).orElse(caret);
        for (Element around : markup.around(offset).toList()) {
            if (around.isContainer() && around.content().touches(offset) && fits(index, around, offset)) {
                return Optional.of(at(index, around, offset));
            }
            offset = around.span().end();
        }
        return markup.elements()
                .filter(parent -> parent.isContainer() && isHome(parent.name()))
                .findFirst()
                .map(parent -> at(index, parent, endOfContent(index, parent)));
    }

    /** A dictionary entry goes in a paradigm only if the caret is there; a choice goes only where the caret is. */
    private boolean isHome(String parent) {
        return switch (element()) {
            case "rule" -> parent.equals("section-rules") || parent.equals("rules");
            case "e" -> parent.equals("section");
            case "pardef" -> parent.equals("pardefs");
            default -> parent.equals("section-" + element() + "s");
        };
    }

    private boolean fits(SourceIndex index, Element parent, int offset) {
        return index.childrenAllowed(parent, new TextSpan(offset, offset)).contains(element());
    }

    private static int endOfContent(SourceIndex index, Element parent) {
        return parent.content().start()
                + parent.content().in(index.text()).stripTrailing().length();
    }

    private Completion at(SourceIndex index, Element parent, int offset) {
        String outer = index.indentAt(parent.span().start());
        String indent = parent.children()
                .map(child -> child.span().start())
                .filter(start -> index.lineAt(start).start() > parent.span().start())
                .findFirst()
                .map(index::indentAt)
                .orElseGet(() -> outer + Indentation.stepOf(index.text().lines()));
        TextSpan line = index.lineAt(offset);
        boolean startsLine = index.text().substring(line.start(), offset).isBlank();
        String rest = index.text().substring(offset, line.end());
        String below = rest.isBlank() ? "" : "\n" + (rest.strip().startsWith("</") ? outer : indent);
        return completion(
                new TextSpan(
                        startsLine ? line.start() : offset,
                        offset + Indentation.of(rest).length()),
                (startsLine ? "" : "\n") + indent + indented(index, indent) + below,
                "at line " + (index.lineOf(offset) + (startsLine ? 1 : 2)));
    }

    private Completion completion(TextSpan replaced, String written, String detail) {
        return new Completion(title, detail, Insertion.toFill(replaced.start(), replaced.end(), written));
    }

    private String indented(SourceIndex index, String indent) {
        String step = Indentation.stepOf(index.text().lines());
        return text.lines()
                .map(line -> step.repeat(Indentation.of(line).length() / 2) + line.strip())
                .collect(Collectors.joining("\n" + indent));
    }

    private static String choice(String side) {
        return """
            <choose>
              <when>
                <test>
                  <equal><clip pos=""%s part=""/><lit-tag v=""/></equal>
                </test>
              </when>
              <otherwise>
              </otherwise>
            </choose>""".formatted(side);
    }
}
