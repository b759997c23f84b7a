package org.pairwright.pair.language.recursive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.compile.RtxCompilation;
import org.pairwright.engine.recursive.compile.RtxCompileOptions;
import org.pairwright.engine.recursive.syntax.RtxSyntaxTree;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.KeywordSyntax;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.pair.language.NameChecks;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Severity;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Recursive transfer rules that are not XML. */
public final class RtxLanguage extends SourceLanguage {
    public RtxLanguage() {
        super("Recursive transfer rules", Subject.STRUCTURE, ".rtx");
    }

    @Override
    public LineSyntax syntax() {
        return KeywordSyntax.named("recursive-transfer");
    }

    @Override
    public SourceIndex index(Path file, String text) {
        return new RtxIndex(this, RtxSyntaxTree.parse(file, text));
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    public List<Diagnostic> check(SourceUnit unit, FileUsage usage) {
        RtxSyntaxTree tree = ((RtxIndex) unit.main()).tree();
        List<Diagnostic> found = new ArrayList<>(RtxCompilation.of(
                        tree, file -> TextFile.of(file, unit.textOf(file)), RtxCompileOptions.of(usage.release()))
                .diagnostics());
        // A statement that cannot be read may define, make or use anything.
        if (tree.diagnostics().stream().noneMatch(Diagnostic::isError)) {
            Set<@Nullable SourceLocation> told =
                    found.stream().map(Diagnostic::at).collect(Collectors.toSet());
            RtxStatements rules = new RtxStatements(tree);
            NameChecks names = new NameChecks(unit);
            Stream.of(
                            names.unused(found),
                            names.repeated().stream()
                                    .map(again -> again.as(Severity.WARNING))
                                    .toList(),
                            new PatternSlips(rules, usage.input()).find(),
                            new OutputSlips(rules).find())
                    .flatMap(List::stream)
                    .filter(slip -> !told.contains(slip.at()))
                    .forEach(found::add);
        }
        return found;
    }
}
