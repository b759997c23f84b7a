package org.pairwright.engine.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.transfer.TransferDialect;
import org.pairwright.engine.transfer.TransferRules;
import org.pairwright.engine.transfer.TransferStage;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** A look-up table, selection and transfer, small enough for a test to say all that they do. */
final class TinyMode {
    static final String SELECTION = """
            <rules>
              <rule c="usual"><match lemma="bank"><select lemma="banco"/></match></rule>
              <rule weight="2.5"><match lemma="river"/><repeat from="0" upto="2"><match tags="adj"/></repeat>
                <match lemma="bank"><select lemma="orilla"/></match></rule>
              <rule><match lemma="bank"><select lemma="ribera"/></match></rule>
              <rule><match lemma="cat"><select lemma="gato"/></match></rule>
              <rule><match lemma="bank"><remove lemma="talud"/></match><match tags="n.pl"/></rule>
            </rules>
            """;

    static final String TRANSFER = """
            <transfer>
              <section-def-cats>
                <def-cat n="det"><cat-item tags="det"/></def-cat>
                <def-cat n="adj"><cat-item tags="adj"/></def-cat>
                <def-cat n="noun"><cat-item tags="n.*"/></def-cat>
                <def-cat n="plural"><cat-item tags="n.pl"/><cat-item lemma="they" tags="prn"/></def-cat>
              </section-def-cats>
              <section-def-attrs><def-attr n="nbr"><attr-item tags="sg"/><attr-item tags="pl"/></def-attr></section-def-attrs>
              <section-def-vars><def-var n="number"/></section-def-vars>
              <section-def-macros><def-macro n="remember" npar="1">
                <let><var n="number"/><clip pos="1" side="tl" part="nbr"/></let>
              </def-macro></section-def-macros>
              <section-rules>
                <rule comment="ADJ NOUN"><pattern><pattern-item n="adj"/><pattern-item n="noun"/></pattern><action>
                  <call-macro n="remember"><with-param pos="2"/></call-macro>
                  <out><lu><clip pos="2" side="tl" part="whole"/></lu><b/><lu><clip pos="1" side="tl" part="whole"/></lu></out>
                </action></rule>
                <rule><pattern><pattern-item n="adj"/></pattern><action><choose>
                  <when><test><equal><var n="number"/><lit-tag v="pl"/></equal></test>
                    <let><clip pos="1" side="tl" part="lem"/><lit v="rojos"/></let></when>
                  <otherwise><reject-current-rule shifting="no"/></otherwise></choose>
                  <out><lu><clip pos="1" side="tl" part="whole"/></lu></out>
                </action></rule>
                <rule><pattern><pattern-item n="noun"/></pattern><action>
                  <out><lu><clip pos="1" side="tl" part="whole"/></lu></out>
                </action></rule>
                <rule><pattern><pattern-item n="det"/><pattern-item n="plural"/></pattern><action/></rule>
                <rule><pattern><pattern-item n="noun"/></pattern><action/></rule>
              </section-rules>
            </transfer>
            """;

    private static final Map<String, String> WORDS = Map.of(
            "the", "the<det>/el<det>",
            "red", "red<adj>/rojo<adj>",
            "cat", "cat<n><sg>/gato<n><sg>",
            "cats", "cat<n><pl>/gato<n><pl>",
            "sheep", "sheep<n>/oveja<n>",
            "river", "river<n><sg>/río<n><sg>",
            "bank", "bank<n><sg>/banco<n><sg>/orilla<n><sg>/talud<n><sg>");

    static final Pipeline PIPELINE = new Pipeline(
            List.of(
                    step(StageRole.BILINGUAL, (next, trace) -> lookUp(next)),
                    step(
                            StageRole.SELECTION,
                            new SelectionStage(
                                    SelectionRules.compile(xml("rules.lrx", SELECTION)), new SelectionOptions(false))),
                    step(
                            StageRole.TRANSFER,
                            new TransferStage(
                                    TransferRules.compile(
                                            xml("rules.t1x", TRANSFER), TransferDialect.of(ApertiumRelease.V3_8)),
                                    new TransferStage.Options(TransferStage.Input.TRANSLATED, false))),
                    step(StageRole.GENERATION, (next, trace) -> lemmas(next))),
            List.of());

    private TinyMode() {}

    static StageRule selection(int number, String sentence) {
        return StageRule.in(PIPELINE.trace(sentence), 1).get(number - 1);
    }

    static StageRule transfer(int number, String sentence) {
        return StageRule.in(PIPELINE.trace(sentence), 2).get(number - 1);
    }

    private static Step step(StageRole kind, Stage stage) {
        return new Step(
                kind == StageRole.SELECTION ? SelectionType.step(stage).description() : StageDescription.of(kind),
                ProgramCall.of("program"),
                stage);
    }

    private static XmlElement xml(String name, String text) {
        return Xml.parse(TextFile.of(Path.of(name), text));
    }

    private static TokenSink lookUp(TokenSink next) {
        return new ForwardingSink(next) {
            @Override
            public void text(String text, Origin origin) {
                String stream = Pattern.compile("[a-z]+")
                        .matcher(text)
                        .replaceAll(word -> "^" + WORDS.getOrDefault(word.group(), "*$0/*$0") + "\\$");
                StreamParser.parse(stream, false).forEach(token -> token.sendTo(next));
            }
        };
    }

    private static TokenSink lemmas(TokenSink next) {
        return new ForwardingSink(next) {
            @Override
            public void word(String form, Origin origin) {
                next.text(Reading.parse(form).lemma(), origin);
            }
        };
    }
}
