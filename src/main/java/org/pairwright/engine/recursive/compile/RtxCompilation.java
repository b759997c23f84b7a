package org.pairwright.engine.recursive.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.syntax.RtxSyntaxTree;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** What came of a source. There is no program if any diagnostic is an error. */
public record RtxCompilation(@Nullable RecursiveProgram program, List<Diagnostic> diagnostics) {
    /** Tells XML from {@code .rtx} by its first character. All files are read through the function. */
    public static RtxCompilation of(Path source, Function<Path, TextFile> files, RtxCompileOptions options) {
        try {
            TextFile file = files.apply(source);
            return file.text().stripLeading().startsWith("<")
                    ? of(Xml.parse(file), files, options)
                    : of(RtxSyntaxTree.parse(source, file.text()), files, options);
        } catch (InputException e) {
            return new RtxCompilation(null, e.diagnostics());
        }
    }

    public static RtxCompilation of(RtxSyntaxTree tree, Function<Path, TextFile> files, RtxCompileOptions options) {
        CompilerState build = new CompilerState(files, options);
        tree.diagnostics().forEach(build::report);
        return build.run(() -> new RtxCompiler(tree, build).compile());
    }

    public static RtxCompilation of(XmlElement root, Function<Path, TextFile> files, RtxCompileOptions options) {
        CompilerState build = new CompilerState(files, options);
        return build.run(() -> new XmlCompiler(root, build).compile());
    }

    /** The program, or else an exception with the errors. */
    public RecursiveProgram orThrow() {
        if (program == null) {
            throw new InputException(
                    diagnostics.stream().filter(Diagnostic::isError).toList());
        }
        return program;
    }
}
