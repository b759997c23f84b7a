package org.pairwright.engine.recursive.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggester;
import org.pairwright.source.TextFile;

/** What one compilation has made and found so far, and how much of its limits it has used. */
final class CompilerState {
    private static final int MOST_DIAGNOSTICS = 1000;
    private static final int DEEPEST = 400;
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_CODE = 32_000_000;

    final RtxCompileOptions options;
    final Function<Path, TextFile> files;
    final List<RecursiveRule> rules = new ArrayList<>();
    final List<Bytecode> outputs = new ArrayList<>();
    final Suggester suggester = new Suggester();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private boolean failed;
    private int depth;
    private int steps;
    private long code;

    CompilerState(Function<Path, TextFile> files, RtxCompileOptions options) {
        this.files = files;
        this.options = options;
    }

    RtxCompilation run(Supplier<RecursiveProgram> compiler) {
        RecursiveProgram program = null;
        try {
            program = compiler.get();
        } catch (InputException e) {
            diagnostics.addAll(e.diagnostics());
        }
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.sort(Comparator.comparing(Diagnostic::at, Comparator.nullsFirst(SourceLocation.ORDER)));
        return new RtxCompilation(failed ? null : program, List.copyOf(all));
    }

    void report(Diagnostic diagnostic) {
        if (diagnostics.size() < MOST_DIAGNOSTICS || (diagnostic.isError() && !failed)) {
            diagnostics.add(diagnostic);
        }
        failed |= diagnostic.isError();
    }

    void error(SourceLocation at, String problem, String remedy) {
        report(Diagnostic.error(at, problem, remedy));
    }

    void warn(SourceLocation at, String problem, String remedy) {
        report(Diagnostic.warning(at, problem, remedy));
    }

    /** Counts one step in writing out this rule, and one more level of nesting until {@link #leave}. */
    void enter(SourceLocation rule) {
        if (++depth > DEEPEST) {
            throw new InputException(
                    rule,
                    "This rule's macros call themselves, or are nested more than " + DEEPEST + " deep.",
                    "A macro must not lead back to itself.");
        } else if (++steps > MOST_STEPS) {
            throw tooLarge(rule);
        }
    }

    void leave() {
        depth--;
    }

    void addCode(int length, SourceLocation rule) {
        code += length;
        if (code > MOST_CODE) {
            throw tooLarge(rule);
        }
    }

    static InputException tooLarge(SourceLocation rule) {
        return new InputException(
                rule,
                "With their macros and lists written out, the rules up to this one are too large.",
                "Call fewer macros from other macros, or use fewer lists in patterns.");
    }
}
