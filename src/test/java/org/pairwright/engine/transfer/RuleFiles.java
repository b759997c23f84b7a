package org.pairwright.engine.transfer;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Writes small rule files for tests: the first macro is on line 2, and each rule has a line of its own after that. */
final class RuleFiles {
    private static final String DEFINITIONS = """
            <section-def-cats>
            <def-cat n='det'><cat-item tags='det'/></def-cat>
            <def-cat n='adj'><cat-item tags='adj'/></def-cat>
            <def-cat n='noun'><cat-item tags='n.*'/></def-cat>
            <def-cat n='plural'><cat-item tags='n.pl'/></def-cat>
            <def-cat n='phrase'><cat-item tags='SN.*'/></def-cat>
            <def-cat n='verbal'><cat-item tags='SV'/></def-cat>
            <def-cat n='nominal'><cat-item name='nom'/></def-cat>
            </section-def-cats>
            <section-def-attrs>
            <def-attr n='number'><attr-item tags='sg'/><attr-item tags='pl'/></def-attr>
            </section-def-attrs>
            <section-def-vars><def-var n='kept'/></section-def-vars>
            """.replace("\n", "");

    private RuleFiles() {}

    static XmlElement parse(String text) {
        return Xml.parse(TextFile.of(Path.of("rules.t1x"), text));
    }

    static XmlElement file(String root, String macros, String... rules) {
        return parse("<" + root + ">" + DEFINITIONS + "\n<section-def-macros>" + macros
                + "</section-def-macros><section-rules>\n" + String.join("\n", rules) + "</section-rules></"
                + root.replaceAll(" .*", "") + ">");
    }

    static TransferRules transfer(String... rules) {
        return TransferRules.compile(file("transfer", "", rules), TransferDialect.of(ApertiumRelease.V3_8));
    }

    static Stage stage(TransferRules rules) {
        return new TransferStage(rules, new TransferStage.Options(TransferStage.Input.TRANSLATED, false));
    }

    static String rule(String categories, String action) {
        String items = Stream.of(categories.split(" ", 0))
                .map(name -> "<pattern-item n='" + name + "'/>")
                .collect(Collectors.joining());
        return "<rule><pattern>" + items + "</pattern><action>" + action + "</action></rule>";
    }

    static String clip(int position, String part) {
        return "<clip pos='" + position + "' side='tl' part='" + part + "'/>";
    }

    static String word(String... values) {
        return "<lu>" + String.join("", values) + "</lu>";
    }

    static String out(String... values) {
        return "<out>" + String.join("<b/>", values) + "</out>";
    }
}
