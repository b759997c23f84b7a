package org.pairwright.pair;

import java.util.ArrayList;
import java.util.List;

/** The Makefile of a new pair folder. It serves native Apertium, and tells us which source gives each binary. */
final class InitMakefile {
    private final List<String> targets = new ArrayList<>();
    private final StringBuilder rules = new StringBuilder();

    boolean builds(String name) {
        return targets.contains(name);
    }

    void compileTransfer(String binary, String source) {
        rule(binary, source, "apertium-preprocess-transfer $< $@");
    }

    void compileSelection(String binary, String source) {
        rule(binary, source, "lrx-comp $< $@");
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
        return """
                # Builds the pair for native Apertium: make && apertium -d . %1$s
                # The files in base/ are the installed pair's, which came without sources.

                BINARIES = %2$s

                .PHONY: all clean
                .DELETE_ON_ERROR:

                all: $(BINARIES) modes/%1$s.mode
                %3$s
                modes/%1$s.mode: modes.xml
                \tapertium-gen-modes modes.xml

                clean:
                \trm -rf $(BINARIES) .deps modes
                """.formatted(mode, String.join(" \\\n\t", targets), rules);
    }

    private void rule(String target, String prerequisites, String... commands) {
        targets.add(target);
        rules.append("\n" + target + ": " + prerequisites + "\n\t" + String.join("\n\t", commands) + "\n");
    }
}
