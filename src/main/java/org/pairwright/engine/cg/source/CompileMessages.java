package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pairwright.engine.cg.model.Unsupported;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggestions;

/** The mistakes of one compilation, and the file that is being read. */
final class CompileMessages {
    private static final int MOST = 500;
    private static final int MOST_GUESSES = 20;

    private final ApertiumRelease release;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Unsupported> unsupported = new ArrayList<>();
    private final Map<String, String> guesses = new HashMap<>();
    private SyntaxTree file;
    private int errors;
    private int warnings;

    CompileMessages(SyntaxTree file, ApertiumRelease release) {
        this.file = file;
        this.release = release;
    }

    ApertiumRelease release() {
        return release;
    }

    SyntaxTree file() {
        return file;
    }

    void enter(SyntaxTree next) {
        file = next;
    }

    SourceLocation locate(Syntax where) {
        return file.locate(where.start());
    }

    void add(Diagnostic diagnostic) {
        if ((diagnostic.isError() ? errors++ : warnings++) < MOST) {
            diagnostics.add(diagnostic);
        }
    }

    void error(Syntax where, String problem, String remedy) {
        add(Diagnostic.error(locate(where), problem, remedy));
    }

    void warning(Syntax where, String problem, String remedy) {
        add(Diagnostic.warning(locate(where), problem, remedy));
    }

    /** Warns if the release that is compiled for lacks it. */
    void needs(ApertiumRelease since, Syntax where, String what) {
        if (release.compareTo(since) < 0) {
            warning(
                    where,
                    "Apertium 3.8 (CG-3 1.3.9) does not know " + what + ".",
                    "Build with Apertium 3.9, or do without it.");
        }
    }

    void unsupported(Syntax where, String feature) {
        if (unsupported.stream().noneMatch(known -> known.feature().equals(feature))) {
            unsupported.add(new Unsupported(feature, locate(where)));
        }
    }

    /** A guess compares the name with all that are known, so only the first few names get one. */
    String didYouMean(String name, Supplier<Collection<String>> known, String otherwise) {
        return guesses.size() < MOST_GUESSES && name.length() < 100
                ? guesses.computeIfAbsent(name + otherwise, key -> Suggestions.didYouMean(name, known.get(), otherwise))
                : guesses.getOrDefault(name + otherwise, otherwise);
    }

    /** Takes back what was found since there were so many, and gives it. */
    List<Diagnostic> takeBack(int kept) {
        List<Diagnostic> later = diagnostics.subList(kept, diagnostics.size());
        List<Diagnostic> taken = List.copyOf(later);
        later.clear();
        errors = (int) diagnostics.stream().filter(Diagnostic::isError).count();
        warnings = diagnostics.size() - errors;
        return taken;
    }

    /** Whether more warnings could be kept. */
    boolean hasRoom() {
        return warnings < MOST;
    }

    boolean hasErrors() {
        return errors > 0;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    List<Unsupported> unsupported() {
        return unsupported;
    }
}
