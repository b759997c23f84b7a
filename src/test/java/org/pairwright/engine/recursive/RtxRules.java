package org.pairwright.engine.recursive;

import java.nio.file.Path;
import org.pairwright.engine.recursive.compile.RtxCompilation;
import org.pairwright.engine.recursive.compile.RtxCompileOptions;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.TextFile;

/** Makes a stage from the text of its rules. */
final class RtxRules {
    private RtxRules() {}

    static RtxCompilation compile(String rules, ApertiumRelease release) {
        return RtxCompilation.of(Path.of("rules.rtx"), file -> TextFile.of(file, rules), RtxCompileOptions.of(release));
    }

    static RecursiveStage stage(String rules) {
        return stage(rules, ApertiumRelease.V3_8);
    }

    static RecursiveStage stage(String rules, ApertiumRelease release) {
        return new RecursiveStage(
                RecursiveRunner.of(compile(rules, release).orThrow()), RecursiveOptions.of(release, "", ""));
    }
}
