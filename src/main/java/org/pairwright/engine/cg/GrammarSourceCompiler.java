package org.pairwright.engine.cg;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.cg.source.Compilation;
import org.pairwright.engine.cg.source.IncrementalCompiler;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.MakeCommand;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** {@code cg-comp}, as a step of a build. */
final class GrammarSourceCompiler extends SourceCompiler<LoadedGrammar> {
    /** Includes are looked for at each key, and this is much quicker than parsing. */
    private static final Pattern INCLUDE = Pattern.compile("(?i)\\h*+INCLUDE\\s++(?:STATIC\\s++)?([^\\s;]++)");

    private final IncrementalCompiler compiler = new IncrementalCompiler();

    GrammarSourceCompiler(DataFormat<LoadedGrammar> format) {
        super("cg-comp", format, "rlx");
    }

    @Override
    public Optional<MakeCommand.Use> read(MakeCommand command) {
        return command.parse("").flatMap(plain -> command.asConversion());
    }

    @Override
    public boolean mayRunOutside() {
        return true;
    }

    @Override
    public List<Path> includes(Path source, Function<Path, String> texts) {
        Set<Path> files = new LinkedHashSet<>();
        addWithIncludes(source.normalize(), texts, files);
        return files.stream().skip(1).toList();
    }

    @Override
    public LoadedGrammar compile(List<String> options, BuildInputs inputs) {
        Map<Path, String> texts = new LinkedHashMap<>();
        for (int i = 0; inputs.has(i); i++) {
            TextFile file = text(inputs, i);
            texts.put(file.path().normalize(), file.text());
        }
        Compilation compilation = compiler.compile(
                texts.keySet().iterator().next(),
                file -> texts.computeIfAbsent(
                        file, other -> TextFile.read(other).text()),
                inputs.release());
        compilation.diagnostics().stream().filter(found -> !found.isError()).forEach(inputs::warn);
        return LoadedGrammar.of(compilation);
    }

    /** {@code cg-comp} takes bytes that are not UTF-8, which old grammars have in their comments. */
    private static TextFile text(BuildInputs inputs, int index) {
        try {
            return inputs.text(index);
        } catch (InputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            SourceLocation at = cause.at();
            throw at != null && at.line() > 0 ? new UnsupportedException(at, cause.problem(), cause.remedy()) : e;
        }
    }

    private static void addWithIncludes(Path file, Function<Path, String> texts, Set<Path> files) {
        String text = files.add(file) ? "\n" + texts.apply(file) : "";
        Matcher include = INCLUDE.matcher(text);
        // Trying only where a statement can begin is quicker than a search.
        for (char before : new char[] {'\n', ';'}) {
            for (int i = text.indexOf(before); i >= 0; i = text.indexOf(before, i + 1)) {
                try {
                    if (include.region(i + 1, text.length()).lookingAt()) {
                        addWithIncludes(file.resolveSibling(include.group(1)).normalize(), texts, files);
                    }
                } catch (InvalidPathException e) {
                    // Compiling says what is wrong with the name.
                }
            }
        }
    }
}
