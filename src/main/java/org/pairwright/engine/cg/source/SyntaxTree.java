package org.pairwright.engine.cg.source;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** One parsed file. Any text parses: a statement with a mistake is {@link Syntax.Broken}, and the rest are whole. */
public final class SyntaxTree {
    private final Path file;
    private final String text;
    private final int[] lineStarts;
    private final GrammarTokens tokens;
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
        statements = List.copyOf(new GrammarParser(lexer).statements());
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

    public GrammarTokens tokens() {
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

    /** The rule that begins there. */
    public Optional<Syntax.RuleStatement> ruleAt(SourceLocation at) {
        return beginningAt(at, Syntax.RuleStatement.class);
    }

    /** The contextual test, or the link of one, that begins there. */
    public Optional<Syntax.ContextTest> testAt(SourceLocation at) {
        return beginningAt(at, Syntax.ContextTest.class);
    }

    /** The piece on one line, without its comments or a closing semicolon, and cut at about that length. */
    public String quote(Syntax piece, int longest) {
        StringBuilder line = new StringBuilder();
        int from = piece.start();
        for (int i = tokens.firstEndingAfter(from); i < tokens.size() && tokens.start(i) < piece.end(); i++) {
            if (tokens.role(i) == GrammarTokens.Role.COMMENT) {
                line.append(text, from, tokens.start(i));
                from = Math.min(tokens.end(i), piece.end());
            }
        }
        String all = line.append(text, from, piece.end())
                .toString()
                .replaceAll("\\s+", " ")
                .replaceFirst(" ?;$", "");
        return all.length() > longest ? all.substring(0, all.offsetByCodePoints(longest, -1)) + "…" : all;
    }

    private <T extends Syntax> Optional<T> beginningAt(SourceLocation at, Class<T> kind) {
        int offset = offsetOf(at);
        int found = Collections.<Syntax>binarySearch(
                statements, new Syntax.Word(offset, offset, ""), Comparator.comparingInt(Syntax::start));
        return withRulesAndTests(statements.get(found < 0 ? -found - 2 : found))
                .filter(piece -> piece.start() == offset && kind.isInstance(piece))
                .findFirst()
                .map(kind::cast);
    }

    private static Stream<Syntax> withRulesAndTests(Syntax piece) {
        List<Syntax> inner = new ArrayList<>();
        if (piece instanceof Syntax.RuleStatement rule) {
            Stream.of(rule.tests(), rule.destination(), rule.body()).forEach(inner::addAll);
        } else if (piece instanceof Syntax.TemplateDefinition template) {
            inner.add(template.test());
        } else if (piece instanceof Syntax.ContextTest test) {
            inner.addAll(test.alternatives());
            Optional.ofNullable(test.link()).ifPresent(inner::add);
        }
        return Stream.concat(Stream.of(piece), inner.stream().flatMap(SyntaxTree::withRulesAndTests));
    }

    private static SourceLocation locate(Path file, int[] lineStarts, int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found < 0 ? -found - 2 : found;
        return new SourceLocation(file, line + 1, offset - lineStarts[line] + 1);
    }
}
