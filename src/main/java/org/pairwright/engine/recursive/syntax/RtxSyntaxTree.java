package org.pairwright.engine.recursive.syntax;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.LineIndex;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextSpan;

/** One version of one {@code .rtx} file, read as far as it can be. Threads share it. */
public record RtxSyntaxTree(
        Path file,
        String text,
        LineIndex lines,
        List<RtxStatement> statements,
        List<RtxMention> mentions,
        List<Diagnostic> diagnostics) {
    public static RtxSyntaxTree parse(Path file, String text) {
        LexemeCursor in = new LexemeCursor(file, text);
        List<RtxStatement> statements = new RtxStatementParser(in).all();
        return new RtxSyntaxTree(
                file, text, in.lines, List.copyOf(statements), List.copyOf(in.mentions), List.copyOf(in.diagnostics));
    }

    public SourceLocation locate(TextSpan span) {
        return lines.locate(file, span.start());
    }
}
