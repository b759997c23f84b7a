package org.pairwright.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pairwright.engine.recursive.RecursiveStage;
import org.pairwright.engine.recursive.compile.RtxCompilation;
import org.pairwright.engine.recursive.compile.RtxCompileOptions;
import org.pairwright.engine.recursive.program.BytecodeReader;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

/** Recursive transfer rules in each of their forms, and their input. What loads is run, traced and not. */
final class RecursiveSubjects {
    private static final String RULES = """
            g = (GD m) m f @mf ; k = (ND sg) sg pl ; w = oak "y*" [g] ; ! A comment
            g > k : m sg, [g] pl ;
            n: _.g.k ; a: _.<x>.g ; p: % ; A: _.g ; B: _ ;
            m: (if (1.lem in w and (not (1.g/sl = f))) 1(n) else [ 1(a) _ of@p ]) ;
            A -> "one" 2: %n.$g ?(1.k = sg) [$%x=1.g] { 1(m)[k=1.g] }
               | [w]@a %n.*.[k] { %2 _ 1[g=(if ($%x = f) m else $g)] } ;
            B -> A A [$$u=1] (if (2.lem isprefix o) { $$u + of@p.[1.g] _ 2 } else { 1 < 2 }) | %* { 1 } ;
            A B -> %n p { { 1 } _ { 2 } } ;
            """;
    private static final String XML = """
            <transfer><section-def-cats><def-cat n="n"><cat-item lemma="o*" tags="n.*"/></def-cat></section-def-cats>
            <section-def-attrs><def-attr n="g"><attr-item tags="m"/></def-attr></section-def-attrs>
            <section-def-vars><def-var n="x" v="a"/></section-def-vars>
            <section-def-macros><def-macro n="m" npar="1"><let><clip pos="1" part="g"/><var n="x"/></let></def-macro>
            </section-def-macros><section-rules><rule firstChunk="A" weight="2">
            <pattern><pattern-item n="n"/><pattern-item n="n"/></pattern><action><choose><when>
            <test><equal><clip pos="1" part="g" side="sl"/><lit-tag v="m"/></equal></test><reject-current-rule/></when>
            <otherwise><call-macro n="m"><with-param pos="2"/></call-macro></otherwise></choose>
            <out><chunk><target><lit-tag v="A.f"/></target><contents><lu><clip pos="2" part="whole"/></lu><b/>
            <mlu><lu><clip pos="1" part="lem"/><clip pos="1" part="g" link-to="2"/></lu></mlu></contents></chunk></out>
            </action></rule></section-rules></transfer>
            """;
    private static final String INPUT =
            "[<b>]^oak<a>/Eik<a><GD>$ [[t:1]]^oar<n><f><sg>/are<n><f><sg>/it<n>$ ^oak<n><m><sg>/eik<n><m><sg># up$"
                    + " ^*x/*x$\\[ ^elm<n><pl>/alm<n><pl>$ ^of<p>/av<p>$\0^.<sent>/.<sent>$";

    private RecursiveSubjects() {}

    static Subject source(Path folder) throws IOException {
        Path file = Folders.write(folder.resolve("sample.rtx"), RULES);
        return new Subject(file, () -> run(compile(file), INPUT));
    }

    static Subject xml(Path folder) throws IOException {
        Path file = Folders.write(folder.resolve("sample.trx"), XML);
        List<String> names = Pattern.compile("[a-z-]+(?=[ =>/])")
                .matcher(XML)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        return new Subject(file, names, () -> run(compile(file), INPUT));
    }

    static Subject compiled(Path folder) throws IOException {
        Requirements.program("rtx-comp");
        Path file = folder.resolve("sample.bin");
        Native.runIn(folder, "", "rtx-comp", Folders.write(folder.resolve("sample.rtx"), RULES), file);
        return new Subject(file, () -> run(BytecodeReader.read(file, AtomicFiles.read(file)), INPUT));
    }

    static Subject input(Path folder) throws IOException {
        RecursiveProgram program = compile(Folders.write(folder.resolve("sample.rtx"), RULES));
        Path file = Folders.write(folder.resolve("stream"), INPUT);
        return new Subject(file, () -> run(program, TextFile.read(file).text()));
    }

    private static RecursiveProgram compile(Path file) {
        return RtxCompilation.of(file, TextFile::read, RtxCompileOptions.of(ApertiumRelease.V3_8))
                .orThrow();
    }

    private static void run(RecursiveProgram program, String input) {
        RecursiveRunner runner = RecursiveRunner.of(program);
        Stages.run(new RecursiveStage(runner, RecursiveOptions.of(ApertiumRelease.V3_8, "FT", "")), input);
        RecursiveStage stage = new RecursiveStage(runner, RecursiveOptions.of(ApertiumRelease.V3_9, "az", ""));
        Stages.run(stage, input, event -> {});
        stage.rules().stream()
                .limit(8)
                .forEach(rule -> stage.whyNot(rule, StreamParser.parse(input, false), origin -> true));
    }
}
