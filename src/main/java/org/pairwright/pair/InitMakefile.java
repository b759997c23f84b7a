package org.pairwright.pair;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.pair.modes.ShellLine;

/** The Makefile of a new pair folder. It serves native Apertium, and tells us which source gives each binary. */
final class InitMakefile {
    private final List<String> targets = new ArrayList<>();
    private final StringBuilder rules = new StringBuilder();

    boolean builds(String name) {
        return targets.contains(name);
    }

    void convert(String binary, BuildTool tool, String source) {
        rule(binary, source, tool.name() + " $< $@");
    }

    void layer(String binary, String base, String additions, String direction) {
        rule(
                binary,
                additions + " " + base,
                "mkdir -p .deps",
                "lt-comp " + direction + " $< .deps/$@",
                "lt-append " + base + " .deps/$@ $@");
    }

    String text(String mode) {
        // A Makefile cannot quote, so a mode with any other name is made every time.
        boolean isPlain = mode.matches("[\\p{L}\\p{N}._+@-]+");
        String modes = isPlain ? "modes/" + mode + ".mode" : "modes";
        return """
                # Builds the pair for native Apertium: make && apertium -d . %4$s
                # The files in base/ are the installed pair's, which came without sources.

                BINARIES = %2$s

                .PHONY: all clean%5$s
                .DELETE_ON_ERROR:

                all: $(BINARIES) %1$s
                %3$s
                %1$s: modes.xml
                \tapertium-gen-modes modes.xml

                clean:
                \trm -rf $(BINARIES) .deps modes
                """.formatted(
                        modes, String.join(" \\\n\t", targets), rules, ShellLine.quote(mode), isPlain ? "" : " modes");
    }

    private void rule(String target, String prerequisites, String... commands) {
        targets.add(target);
        rules.append("\n" + target + ": " + prerequisites + "\n\t" + String.join("\n\t", commands) + "\n");
    }
}
