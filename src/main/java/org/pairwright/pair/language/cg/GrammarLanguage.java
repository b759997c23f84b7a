package org.pairwright.pair.language.cg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.cg.GrammarOutput;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.source.Compilation;
import org.pairwright.engine.cg.source.GrammarCompiler;
import org.pairwright.engine.cg.source.SyntaxTree;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.KeywordSyntax;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.pair.language.NameChecks;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Suggester;

/** Constraint Grammar. */
public final class GrammarLanguage extends SourceLanguage {
    public GrammarLanguage() {
        super("Constraint Grammar", Subject.CHOICES, ".rlx .cg3");
    }

    @Override
    public LineSyntax syntax() {
        return KeywordSyntax.named("constraint-grammar");
    }

    @Override
    public SourceIndex index(Path file, String text) {
        return new GrammarIndex(this, file, text);
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    public boolean hasIncludes() {
        return true;
    }

    @Override
    public List<Diagnostic> check(SourceUnit unit, FileUsage usage) {
        ApertiumRelease release = usage.release();
        SyntaxTree main = ((GrammarIndex) unit.main()).tree();
        Compilation compiled = GrammarCompiler.compile(
                main.text().length() == unit.main().text().length()
                        ? main
                        : SyntaxTree.parse(main.file(), unit.main().text()),
                unit::textOf,
                release);
        List<GrammarIndex> files =
                unit.files().values().stream().map(GrammarIndex.class::cast).toList();
        List<Diagnostic> found = new ArrayList<>();
        Suggester suggester = new Suggester();
        compiled.diagnostics().forEach(each -> found.add(GrammarSlips.withRepair(each, unit, suggester)));
        files.forEach(file -> found.addAll(GrammarSlips.in(file)));
        Grammar grammar = compiled.grammar();
        // A statement that cannot be read may use any set, or add any tag.
        if (grammar != null) {
            grammar.unsupported()
                    .forEach(feature -> found.add(Diagnostic.warning(
                            feature.at(),
                            "Pairwright cannot run " + feature.feature() + ".",
                            "The installed cg-proc runs this grammar instead, and sees only saved files.")));
            found.addAll(new NameChecks(unit).unused(List.of()));
            found.addAll(new IdleRules(grammar).find());
            found.addAll(new AbsentTags(usage.input().with(GrammarOutput.of(grammar)), release).in(files));
        }
        return found;
    }
}
