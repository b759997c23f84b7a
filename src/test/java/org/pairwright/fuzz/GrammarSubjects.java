package org.pairwright.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.pairwright.engine.cg.GrammarStage;
import org.pairwright.engine.cg.Grammars;
import org.pairwright.engine.cg.LoadedGrammar;
import org.pairwright.engine.cg.source.GrammarCompiler;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Stages;

/** A Constraint Grammar that uses most of the language, and its input. What loads is run, traced and not. */
final class GrammarSubjects {
    private static final String GRAMMAR = """
            DELIMITERS = "<.>" ;
            SOFT-DELIMITERS = "<,>" ;
            STATIC-SETS = Number ;
            LIST Number = sg pl ; # A comment
            LIST Nominal = n (det def) "THE"i ^prn ;
            SET Agreeing = Nominal + Number OR (adj) - (<W>5>) ;
            TEMPLATE phrase = ([(det), (n)]) OR (1* (n) BARRIER (v)) ;
            BEFORE-SECTIONS
            SUBSTITUTE SUB:1 (pr) (prep <W:7>) (pr) ;
            APPEND ("%L$1{$$Number}"v n) ("<(.*)s>"r) + $$Number IF (0 (VAR:style=/a/r) OR (META:/b/r)) ;
            SETVARIABLE (seen) (*) (v) ;
            SECTION first ;
            "<sails>" SELECT:noun (n) IF (-1C Nominal LINK NOT -1* (v) CBARRIER (det)) (NEGATE 1 T:phrase) ;
            REMOVE DELAYED &&Agreeing IF (1**W &&Agreeing LINK 0/* (SET:Number)) ;
            MAP (@subj @obj) (n) ;
            SECTION
            IFF (@subj) IF (1*X (v) LINK -1x (*)) ;
            AFTER-SECTIONS
            SETPARENT (det) TO (1* (n)) ;
            ADDRELATIONS (of) (has) (n) (c (det)) FROM (0* (v)) ;
            RESTORE DELAYED (*) (v) (r:* (n)) ;
            ADDCOHORT ("<so>" "so" adv) BEFORE (v) ;
            REMCOHORT ("of") ;
            """;
    private static final String INPUT =
            "[<STREAMCMD:SETVAR:style=a>]^The/the<det><def><sg>$ [[b]]^sails/sail<n><pl>/sail<v><sg>$"
                    + "[[/]] ^del<pr>/de<pr>+el<det><sg>$ ^flap/flap<v><pl>/flap<n><sg># up$ ^of/of<pr>$^./.<sent>$\0^x/*x$";

    private GrammarSubjects() {}

    static Subject source(Path folder) throws IOException {
        Path file = Folders.write(folder.resolve("sample.rlx"), GRAMMAR);
        return running(
                file,
                () -> LoadedGrammar.of(GrammarCompiler.compile(
                        file, path -> TextFile.read(path).text(), ApertiumRelease.V3_9)),
                () -> INPUT);
    }

    static Subject compiled(Path folder) throws IOException {
        Path file = Grammars.compiledNatively(Folders.write(folder.resolve("sample.rlx"), GRAMMAR));
        return running(file, () -> LoadedGrammar.read(file), () -> INPUT);
    }

    static Subject input(Path folder) throws IOException {
        Path file = Folders.write(folder.resolve("stream"), INPUT);
        LoadedGrammar grammar = LoadedGrammar.of(Grammars.compile(GRAMMAR, ApertiumRelease.V3_9));
        return running(file, () -> grammar, () -> TextFile.read(file).text());
    }

    private static Subject running(Path file, Supplier<LoadedGrammar> reader, Supplier<String> input) {
        return new Subject(file, () -> {
            LoadedGrammar grammar = reader.get();
            for (ApertiumRelease release : ApertiumRelease.values()) {
                GrammarStage stage = Grammars.stage(grammar, release, List.of("-w"));
                Stages.run(stage, input.get());
                Stages.run(stage, input.get(), event -> {});
            }
        });
    }
}
