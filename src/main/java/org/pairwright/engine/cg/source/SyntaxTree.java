package org.pairwright.engine.cg.source;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** One parsed file. Any text parses: a statement with a mistake is {@link Syntax.Broken}, and the rest are whole. */
public final class SyntaxTree {
    private final Path file;
    private final String text;
    private final int[] lineStarts;
    private final Tokens tokens;
    private final List<Syntax.Statement> statements;
    private final List<Diagnostic> diagnostics;

    private SyntaxTree(Path file, String text) {
        this.file = file;
        this.text = text;
        IntArrayList starts = IntArrayList.of(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        lineStarts = starts.toIntArray();
        Lexer lexer = new Lexer(text);
        statements = List.copyOf(new StatementParser(lexer).statements());
        tokens = lexer.tokens();
        List<Diagnostic> found = new ArrayList<>();
        for (Lexer.Finding finding : lexer.findings()) {
            found.add(new Diagnostic(
                    finding.severity(),
                    locate(file, lineStarts, finding.offset()),
                    finding.problem(),
                    finding.remedy()));
        }
        diagnostics = List.copyOf(found);
    }

    /** The text's lines end in {@code \n}, as {@link TextFile} gives them. Only a file that is too large is refused. */
    public static SyntaxTree parse(Path file, String text) {
        if (text.length() > Grammar.LARGEST_FILE) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The grammar is larger than " + (Grammar.LARGEST_FILE >> 20) + " MB.",
                    "Split it in two.");
        }
        return new SyntaxTree(file, text);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public List<Syntax.Statement> statements() {
        return statements;
    }

    public Tokens tokens() {
        return tokens;
    }

    /** The mistakes of syntax. Those of meaning, such as an undefined set, come with compiling. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public SourceLocation locate(int offset) {
        return locate(file, lineStarts, offset);
    }

    public int offsetOf(SourceLocation at) {
        return lineStarts[at.line() - 1] + at.column() - 1;
    }

    private static SourceLocation locate(Path file, int[] lineStarts, int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found < 0 ? -found - 2 : found;
        return new SourceLocation(file, line + 1, offset - lineStarts[line] + 1);
    }
}
