package org.pairwright.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tiny pair with recursive transfer, whose mode is aa-bb. */
public final class RecursivePair {
    public static final String RULES = """
            number = sg pl du ; n: _.number ; adj: _ ; det: _ ; N: _.number ; NP: _.number ; DP: _ ;
            N -> %n { %1 } ;
            NP -> "swap" adj %N { %2 _ 1 } ;
            DP -> det NP { 1 _ 2 } ;
            """;

    private RecursivePair() {}

    /** Gives the file of its rules. */
    public static Path write(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("aa.dix"), dictionary("my my.det", "old old.adj", "oar oar.n.sg", "oars oar.n.pl"));
        Files.writeString(
                folder.resolve("aa-bb.dix"), dictionary("my.det mi.det", "old.adj vieja.adj", "oar.n pala.n"));
        Files.writeString(
                folder.resolve("bb.dix"),
                dictionary("mi mi.det", "vieja vieja.adj", "pala pala.n.sg", "palas pala.n.pl"));
        Files.writeString(folder.resolve("Makefile"), """
                morf.bin: aa.dix
                \tlt-comp lr $< $@
                bil.bin: aa-bb.dix
                \tlt-comp lr $< $@
                rules.bin: rules.rtx
                \trtx-comp $< $@
                gen.bin: bb.dix
                \tlt-comp rl $< $@
                """);
        Files.writeString(folder.resolve("modes.xml"), """
                <modes><mode name="aa-bb" install="yes"><pipeline>
                <program name="lt-proc"><file name="morf.bin"/></program>
                <program name="apertium-pretransfer -n"/>
                <program name="lt-proc -b"><file name="bil.bin"/></program>
                <program name="rtx-proc"><file name="rules.bin"/></program>
                <program name="lt-proc $1"><file name="gen.bin"/></program>
                </pipeline></mode></modes>
                """);
        return Files.writeString(folder.resolve("rules.rtx"), RULES).toRealPath();
    }

    private static String dictionary(String... entries) {
        return "<dictionary><alphabet>abcdefghijklmnopqrstuvwxyz</alphabet><sdefs>"
                + "det adj n sg pl".replaceAll("\\w+", "<sdef n=\"$0\"/>")
                + "</sdefs><section id=\"main\" type=\"standard\">\n"
                + Stream.of(entries)
                        .map(entry -> entry.replace(" ", "</l><r>").replaceAll("\\.(\\w+)", "<s n=\"$1\"/>"))
                        .map(sides -> "<e><p><l>" + sides + "</r></p></e>\n")
                        .collect(Collectors.joining())
                + "</section></dictionary>";
    }
}
