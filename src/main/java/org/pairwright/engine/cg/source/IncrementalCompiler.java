package org.pairwright.engine.cg.source;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;

/**
 * Compiles a grammar as the linguist types. Where only one rule has changed since the last call, and no line has moved,
 * only that rule is compiled. The result is always that of {@link GrammarCompiler#compile}. Threads may share it.
 */
public final class IncrementalCompiler {
    private record Last(GrammarCompiler compiler, ApertiumRelease release) {}

    /** Whoever uses it takes it out meanwhile. */
    private final AtomicReference<@Nullable SoftReference<Last>> kept = new AtomicReference<>();

    /** The function gives a file's text or its unsaved draft, and throws an {@link InputException} if it cannot. */
    public Compilation compile(Path file, Function<Path, String> texts, ApertiumRelease release) {
        SoftReference<Last> held = kept.getAndSet(null);
        Last last = held == null ? null : held.get();
        SyntaxTree source = null;
        if (last != null
                && last.release == release
                && last.compiler.files().get(0).file().equals(file)) {
            try {
                List<SyntaxTree> changed = last.compiler.files().stream()
                        .filter(old -> !old.text().equals(texts.apply(old.file())))
                        .toList();
                if (changed.size() == 1) {
                    SyntaxTree old = changed.get(0);
                    SyntaxTree edited = SyntaxTree.parse(old.file(), texts.apply(old.file()));
                    source = old.file().equals(file) ? edited : null;
                    Syntax.RuleStatement rule = onlyChange(old, edited);
                    Compilation result = rule == null ? null : last.compiler.replace(edited, rule);
                    if (result != null) {
                        kept.set(held);
                        return result;
                    }
                }
            } catch (InputException e) {
                // A file that was included may no longer be. If it is, compiling the whole says what is wrong.
                held = null;
            }
        }
        source = source == null ? SyntaxTree.parse(file, texts.apply(file)) : source;
        GrammarCompiler compiler = new GrammarCompiler(source, texts, release);
        Compilation result = compiler.compile(source);
        // A half-typed rule is soon whole again, and then differs only in itself from what was kept.
        kept.set(result.grammar() == null ? held : new SoftReference<>(new Last(compiler, release)));
        return result;
    }

    /** The rule outside which the two texts are the same, with every statement at the same line and column. */
    private static Syntax.@Nullable RuleStatement onlyChange(SyntaxTree old, SyntaxTree edited) {
        int first = Arrays.mismatch(old.text().toCharArray(), edited.text().toCharArray());
        List<Syntax.Statement> statements = old.statements();
        int index = 0;
        while (index < statements.size() && statements.get(index).end() <= first) {
            index++;
        }
        if (index == statements.size()
                || statements.size() != edited.statements().size()
                || !old.diagnostics().equals(edited.diagnostics())
                || !(statements.get(index) instanceof Syntax.RuleStatement was)
                || !(edited.statements().get(index) instanceof Syntax.RuleStatement now)) {
            return null;
        }
        int rest = old.text().length() - was.end();
        int line = old.locate(was.end()).line();
        boolean endsItsLine = index + 1 == statements.size()
                || old.locate(statements.get(index + 1).start()).line() > line;
        boolean isAlone = was.start() <= first
                && was.start() == now.start()
                && rest == edited.text().length() - now.end()
                && old.text().regionMatches(was.end(), edited.text(), now.end(), rest)
                && edited.locate(now.end()).line() == line;
        return isAlone && endsItsLine && was.body().isEmpty() && now.body().isEmpty() ? now : null;
    }
}
