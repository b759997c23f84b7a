package org.pairwright.engine.cg;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.cg.run.GrammarListener;
import org.pairwright.engine.cg.run.RunnerOptions;
import org.pairwright.engine.cg.source.Compilation;
import org.pairwright.engine.cg.source.GrammarCompiler;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.testing.Native;

/** Compiles and runs small grammars. */
public final class Grammars {
    public static final Path FILE = Path.of("a.rlx");
    public static final String HEAD = "DELIMITERS = \"<.>\" ;\n";

    private Grammars() {}

    public static Compilation compile(String source, ApertiumRelease release) {
        return GrammarCompiler.compile(FILE, file -> source, release);
    }

    /** The rules begin on line 2. */
    public static GrammarStage stage(String rules, ApertiumRelease release, String... flags) {
        return stage(LoadedGrammar.of(compile(HEAD + rules + "\n", release)), release, List.of(flags));
    }

    public static GrammarStage stage(LoadedGrammar grammar, ApertiumRelease release, List<String> flags) {
        StageCall call = StageCall.of(new GrammarType(), new ProgramCall("cg-proc", flags));
        return new GrammarStage(grammar, RunnerOptions.of(release, call.arguments()));
    }

    /** Gives each word its number as its origin. */
    public static String run(GrammarStage stage, String input, GrammarListener listener) {
        StringBuilder output = new StringBuilder();
        TokenSink sink = stage.startTelling(new StreamPrinter(output), listener);
        int words = 0;
        for (Token token : StreamParser.parse(input, false)) {
            new Token(token.kind(), token.text(), token.isWord() ? Origin.of(words++) : Origin.NONE).sendTo(sink);
        }
        sink.end();
        return output.toString();
    }

    /** That of the programs on the path. */
    public static ApertiumRelease installedRelease() {
        Native.Result version = Native.attempt(Path.of("."), Map.of(), "", "cg-proc", "-v");
        return (version.out() + version.err()).contains("version 1.3.") ? ApertiumRelease.V3_8 : ApertiumRelease.V3_9;
    }

    public static Path compiledNatively(Path source) {
        Path compiled = source.resolveSibling(source.getFileName() + ".bin");
        Native.run("", "cg-comp", source, compiled);
        return compiled;
    }
}
