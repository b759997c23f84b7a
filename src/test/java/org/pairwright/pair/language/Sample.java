package org.pairwright.pair.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.TextSpan;

/** A text with its caret marked {@code ‸}, or its selection marked by two. */
record Sample(SourceIndex index, TextSpan selection) {
    static final String RULES = """
            <transfer>
              <section-def-cats>
                <def-cat n="noun"><cat-item tags="n.*"/><cat-item lemma="mar" tags="np"/></def-cat>
                <def-cat n="adj"><cat-item tags="adj.*"/></def-cat>
              </section-def-cats>
              <section-def-attrs>
                <def-attr n="number"><attr-item tags="sg"/><attr-item tags="pl"/></def-attr>
              </section-def-attrs>
              <section-def-vars><def-var n="number" c="of the subject"/></section-def-vars>
              <section-def-lists><def-list n="days"><list-item v="lunes"/></def-list></section-def-lists>
              <section-def-macros>
                <def-macro n="agree" npar="2">
                  <let><var n="number"/><clip pos="1" side="tl" part="number"/></let>
                </def-macro>
              </section-def-macros>
              <section-rules>
                <!-- <pattern-item n="noun"/> -->
                <rule comment="swap">
                  <pattern><pattern-item n="noun"/><pattern-item n='adj'/></pattern>
                  <action>
                    %s
                  </action>
                </rule>
              </section-rules>
            </transfer>
            """;

    static Sample of(String file, String marked) {
        int start = Math.max(0, marked.indexOf('‸'));
        return new Sample(
                index(Path.of(file), marked.replace("‸", "")),
                new TextSpan(start, Math.max(start, marked.lastIndexOf('‸') - 1)));
    }

    static SourceIndex index(Path file, String text) {
        return SourceLanguages.of(file, text).index(file, text);
    }

    SourceUnit unit() {
        return new SourceUnit(index, List.of(), file -> TextFile.read(file).text());
    }

    Completions offered(boolean asked, PairWords words) {
        Completions found = index.complete(caret(), asked, unit(), words);
        return asked ? found : found.unlessTyped(index.text(), caret());
    }

    static Sample inAction(String marked) {
        return of("a.t1x", RULES.formatted(marked));
    }

    int caret() {
        return selection.start();
    }

    String after(List<TextEdit> edits) {
        return TextEdit.apply(index.text(), edits);
    }

    /** With the caret marked. */
    String after(Insertion insertion) {
        return new StringBuilder(after(List.of(insertion.edit())))
                .insert(insertion.edit().start() + insertion.caret(), '‸')
                .toString();
    }

    /** The pieces that are neither plain nor punctuation, each after its style. */
    static String coloured(LineSyntax syntax, String line) {
        List<String> pieces = new ArrayList<>();
        int[] at = {0};
        syntax.scan(line, 0, (style, length) -> {
            if (style != LineSyntax.Style.PLAIN && style != LineSyntax.Style.PUNCTUATION) {
                pieces.add(style + " " + line.substring(at[0], at[0] + length));
            }
            at[0] += length;
        });
        return String.join(", ", pieces);
    }
}
