package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

/** A real pair opened from its sources, against the same pair built natively. */
@Tag("slow")
class SourcePairTest {
    private static final String LANGUAGE_MAKEFILE = """
            LANG1=%s
            BASENAME=apertium-$(LANG1)
            TARGETS_COMMON=$(LANG1).automorf.bin $(LANG1).autogen.bin $(LANG1).autopgen.bin
            @ap_include@
            .deps/$(LANG1).dix: $(BASENAME).$(LANG1).dix .deps/.d
            \tapertium-genvdix $(LANG1) $< >$@
            $(LANG1).automorf.bin: $(BASENAME).$(LANG1).dix
            \tlt-comp lr $< $@
            $(LANG1).autogen.bin: .deps/$(LANG1).dix
            \tlt-comp -v $(LANG1) rl $< $@
            $(LANG1).autopgen.bin: $(BASENAME).post-$(LANG1).dix
            \tlt-comp -v $(LANG1) lr $< $@
            noinst_DATA=$(TARGETS_COMMON)
            """;

    private static final String PAIR_MAKEFILE = """
            LANG1=es
            LANG2=pt
            PREFIX1=$(LANG1)-$(LANG2)
            BASENAME=apertium-$(PREFIX1)
            @ap_include@
            $(PREFIX1).automorf.bin: $(AP_SRC1)/$(LANG1).automorf.bin $(PREFIX1).autobil.bin
            \tlt-trim $^ $@
            $(PREFIX1).autogen.bin: $(AP_SRC2)/$(LANG2).autogen.bin
            \tcp $< $@
            $(PREFIX1).autopgen.bin: $(AP_SRC2)/$(LANG2).autopgen.bin
            \tcp $< $@
            .deps/$(PREFIX1).dix: $(BASENAME).$(PREFIX1).dix .deps/.d
            \tapertium-filter-dix pt right $< >$@.tmp
            \tapertium-genvrdix pt $@.tmp >$@
            $(PREFIX1).autobil.bin: .deps/$(PREFIX1).dix
            \tlt-comp --var-right=pt lr $< $@
            $(PREFIX1).t1x: $(BASENAME).$(PREFIX1).t1x
            \tapertium-filter-rules pt_PT $< >$@
            $(PREFIX1).t1x.bin: $(PREFIX1).t1x
            \tapertium-preprocess-transfer $< $@
            noinst_DATA=$(PREFIX1).automorf.bin $(PREFIX1).autogen.bin $(PREFIX1).autopgen.bin $(PREFIX1).t1x.bin modes/$(PREFIX1).mode
            """;

    @TempDir
    Path scratch;

    private static String text(String language) throws IOException {
        return Files.readString(Requirements.shared("data/ntrex/text." + language));
    }

    private static void build(Path folder, String... configureOptions) {
        Requirements.program("lt-comp");
        Native.runIn(folder, "", "autoreconf", "-fi");
        Native.runIn(
                folder,
                "",
                Stream.concat(Stream.of("sh", "configure"), Stream.of(configureOptions))
                        .toArray());
        Native.runIn(folder, "", "make", "-j2");
    }

    private static void configure(Path folder, String checks, String makefile) throws IOException {
        Folders.write(folder.resolve("Makefile.am"), makefile);
        Folders.write(
                folder.resolve("configure.ac"),
                "AC_INIT([" + folder.getFileName() + "], [1])\nAM_INIT_AUTOMAKE([foreign])\n" + checks
                        + "AP_MKINCLUDE\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n");
    }

    @Test
    void allItsModesMatchWithNoBuild() throws IOException {
        Path folder = Folders.copy(Requirements.shared("pairs/es-pt"), scratch.resolve("es-pt"));
        Map<String, String> texts = Map.of("es-pt", text("spa"), "es-pt_BR", text("spa"), "pt-es", text("por"));
        Map<String, String> ours = new HashMap<>();
        texts.forEach((mode, text) -> ours.put(mode, Cli.run(text, "translate", "-d", folder, mode)));
        build(folder);
        texts.forEach((mode, text) ->
                assertThat(ours.get(mode)).as(mode).isEqualTo(Native.run(text, "apertium", "-d", folder, mode)));
    }

    @Test
    void itMatchesWhenRearrangedIntoLanguagePackages() throws IOException {
        Path folder = Folders.copy(Requirements.shared("pairs/es-pt"), scratch.resolve("apertium-es-pt"))
                .toRealPath();
        for (String language : List.of("es", "pt")) {
            Path sibling = folder.resolveSibling("apertium-" + language);
            configure(sibling, "", LANGUAGE_MAKEFILE.formatted(language));
            for (String name : List.of("." + language + ".dix", ".post-" + language + ".dix")) {
                Files.move(folder.resolve("apertium-es-pt" + name), sibling.resolve("apertium-" + language + name));
            }
        }
        configure(folder, "AP_CHECK_LING([1], [apertium-es])\nAP_CHECK_LING([2], [apertium-pt])\n", PAIR_MAKEFILE);
        String ours = Cli.run(text("spa"), "translate", "-d", folder, "es-pt");
        try (Pair pair = Pair.open(folder)) {
            assertThat(pair.sources("es-pt"))
                    .map(source -> folder.relativize(source.path()).toString())
                    .containsExactly(
                            "../apertium-es/apertium-es.es.dix",
                            "apertium-es-pt.es-pt.dix",
                            "apertium-es-pt.es-pt.t1x",
                            "../apertium-pt/apertium-pt.pt.dix",
                            "../apertium-pt/apertium-pt.post-pt.dix");
        }

        build(folder.resolveSibling("apertium-es"));
        build(folder.resolveSibling("apertium-pt"));
        build(folder, "--with-lang1=../apertium-es", "--with-lang2=../apertium-pt");
        assertThat(ours).isEqualTo(Native.run(text("spa"), "apertium", "-d", folder, "es-pt"));
    }
}
