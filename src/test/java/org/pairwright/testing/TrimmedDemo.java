package org.pairwright.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The demo as a modern pair is built: its source dictionary is a language package's, trimmed to the bilingual one. */
public final class TrimmedDemo {
    private TrimmedDemo() {}

    /** The package's dictionary is {@code apertium-spa/spa.dix}, beside the pair. */
    public static Path in(Path scratch) throws IOException {
        Path folder = Folders.demo(scratch);
        Files.move(
                folder.resolve("apertium-spa-eng.spa.dix"),
                Files.createDirectory(scratch.resolve("apertium-spa")).resolve("spa.dix"));
        Folders.edit(
                folder.resolve("Makefile"),
                "spa-eng.automorf.bin: apertium-spa-eng.spa.dix\n\tlt-comp lr apertium-spa-eng.spa.dix spa-eng.automorf.bin\n",
                """
                spa.bin: ../apertium-spa/spa.dix
                \tlt-comp lr $< $@
                spa-eng.automorf.bin: spa.bin spa-eng.autobil.bin
                \tlt-trim $^ $@
                """);
        return folder;
    }
}
