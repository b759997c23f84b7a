package org.pairwright.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Jvm;
import org.pairwright.testing.Native;

/** Small files that would take all memory or time. Their commands run in one JVM with a small heap. */
@Tag("slow")
class LimitsTest {
    private static final String HEAP = "-Xmx128m";
    private static final String WORD = "^a<n>/b<n>$";

    @TempDir
    Path folder;

    /** What each command's message must say. */
    private final Map<String, String> refusals = new LinkedHashMap<>();

    @Test
    void whatHasNoEndIsRefusedWithItsCause() throws IOException {
        addXmlCases();
        addRuleCases();
        addFileCases();
        List<String> messages = Native.run(
                        String.join("\n", refusals.keySet()),
                        Jvm.command(Child.class, HEAP).toArray())
                .lines()
                .toList();
        assertThat(messages)
                .zipSatisfy(
                        List.copyOf(refusals.values()),
                        (message, cause) -> assertThat(message).startsWith("1 ").contains(cause));
    }

    @Test
    void xmlLoadsNothingFromAnotherFile() throws IOException {
        Path secret = Folders.write(folder.resolve("secret.txt"), "hidden");
        Path declarations = Folders.write(folder.resolve("more.dtd"), "<!ENTITY e 'hidden'>");
        for (String doctype : List.of(
                "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]",
                "SYSTEM '" + declarations.toUri() + "'",
                "[<!ENTITY % more SYSTEM '" + declarations.toUri() + "'> %more;]")) {
            Native.Result result = analyse(doctype);
            assertThat(result.status()).isOne();
            assertThat(result.out() + result.err()).contains("a.dix:1:").doesNotContain("hidden");
        }
        assertThat(analyse("[<!ENTITY e 'own'>]").out()).isEqualTo("^a/own$ ");
    }

    private Native.Result analyse(String doctype) throws IOException {
        String text = "<!DOCTYPE dictionary " + doctype + ">" + dictionary("", "<p><l>a</l><r>&e;</r></p>");
        return Cli.attempt("a ", "stage", "lt-proc", Folders.write(folder.resolve("a.dix"), text));
    }

    private void addXmlCases() throws IOException {
        String tenfold = lines(12, n -> "<!ENTITY e" + (n + 1) + " '" + ("&e" + n + ";").repeat(10) + "'>");
        String entry = "<i>&e12;</i>";
        refuse(
                "lt-proc",
                "laughs.dix",
                "<!DOCTYPE d [<!ENTITY e0 'ha'>" + tenfold + "]>" + dictionary("", entry),
                "entit");
        refuse(
                "lt-proc",
                "wide.dix",
                "<!DOCTYPE d [<!ENTITY e12 '" + "a".repeat(100_000) + "'>]>" + dictionary("", entry.repeat(50_000)),
                "entit");
        refuse(
                "lt-proc",
                "long.dix",
                "<!DOCTYPE d [<!ENTITY e '" + "a".repeat(100_000) + "'>]>"
                        + dictionary("", "<i>" + "&e;".repeat(50_000) + "</i>"),
                "entit");
        refuse("lt-proc", "circular.dix", "<!DOCTYPE d [<!ENTITY e12 '&e12;'>]>" + dictionary("", entry), "entit");
        refuse("lt-proc", "deep.dix", "<a>".repeat(100_000), "500");
    }

    private void addRuleCases() throws IOException {
        refuse(
                "lt-proc",
                "self.dix",
                dictionary("<pardef n='p'><e><i>a</i><par n='p'/></e></pardef>", "<par n='p'/>"),
                "itself");
        refuse(
                "lt-proc",
                "cycle.dix",
                dictionary(
                        "<pardef n='p'><e><par n='q'/></e></pardef><pardef n='q'><e><par n='p'/></e></pardef>",
                        "<par n='p'/>"),
                "\"q\"");
        refuse("lt-proc", "brackets.dix", dictionary("", "<re>" + "(".repeat(100_000) + "</re>"), "deep");
        refuse(
                "lrx-proc",
                "repeat.lrx",
                selection("", "<repeat from='1' upto='999999999'><match/></repeat>"),
                "expand to more");
        refuse(
                "lrx-proc",
                "self.lrx",
                selection("<def-seq n='s'><seq n='s'/></def-seq>", "<seq n='s'/>"),
                "No sequence");
        String doubling =
                lines(60, n -> "<def-seq n='s%d'><seq n='s%d'/><seq n='s%d'/></def-seq>".formatted(n + 1, n, n));
        refuse(
                "lrx-proc",
                "doubling.lrx",
                selection("<def-seq n='s0'><match/></def-seq>" + doubling, "<seq n='s60'/>"),
                "expand to more");
        String call = "<call-macro n='m%d'/>";
        refuse(
                "apertium-transfer\t-b",
                "endless.t1x",
                transfer(macro(0, call.formatted(0)), 0),
                "do not come to an end");
        String calls = lines(60, n -> macro(n + 1, call.formatted(n).repeat(2)));
        refuse("apertium-transfer\t-b", "calls.t1x", transfer(macro(0, "") + calls, 60), "do not come to an end");
        String growth = "<append n='v'><var n='v'/><lit v='a'/></append>".repeat(60);
        refuse("apertium-transfer\t-b", "growth.t1x", transfer(macro(0, growth), 0), "growing without end");
    }

    private void addFileCases() throws IOException {
        Path huge = folder.resolve("huge.dix");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        refusals.put("stage\tlt-proc\t" + huge, "larger than 1 GB");
        Path packed = folder.resolve("packed.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(new byte[20 << 20]);
        }
        refusals.put("score\t" + packed + "\t" + packed, "too much to keep in memory");
        Path pair = Folders.demo(folder);
        Folders.write(
                pair.resolve("Makefile"), "V0 := aa\n" + lines(60, n -> "V%d := $(V%d) $(V%d)".formatted(n + 1, n, n)));
        refusals.put("translate\t-d\t" + pair + "\tspa-eng", "grows without end");
        Path other = Folders.demo(folder.resolve("other"));
        Folders.write(other.resolve("Makefile"), "V := aaaaaaaaaa\n" + "V := $(subst a,$(V),$(V))\n".repeat(9));
        refusals.put("translate\t-d\t" + other + "\tspa-eng", "grows without end");
    }

    private void refuse(String program, String name, String content, String cause) throws IOException {
        refusals.put("stage\t" + program + "\t" + Folders.write(folder.resolve(name), content), cause);
    }

    private static String dictionary(String paradigms, String entry) {
        return "<dictionary><pardefs>" + paradigms + "</pardefs><section id='main' type='standard'><e>" + entry
                + "</e></section></dictionary>";
    }

    private static String selection(String sequences, String rule) {
        return "<lrx><def-seqs>" + sequences + "</def-seqs><rules><rule>" + rule + "</rule></rules></lrx>";
    }

    private static String macro(int number, String body) {
        return "<def-macro n='m" + number + "' npar='0'>" + body + "</def-macro>";
    }

    private static String transfer(String macros, int called) {
        return """
                <transfer><section-def-cats><def-cat n="n"><cat-item tags="n"/></def-cat></section-def-cats>
                <section-def-vars><def-var n="v"/></section-def-vars><section-def-macros>%s</section-def-macros>
                <section-rules><rule><pattern><pattern-item n="n"/></pattern><action><call-macro n="m%d"/></action></rule>
                </section-rules></transfer>""".formatted(macros, called);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    /** Runs each line of its input as a command, and prints its status and message on one line. */
    static final class Child {
        private Child() {}

        public static void main(String[] unused) throws IOException {
            for (String command :
                    new String(System.in.readAllBytes(), UTF_8).lines().toList()) {
                Native.Result result = Cli.attempt(WORD, (Object[]) command.split("\t", -1));
                System.out.printf("%d %.400s%n", result.status(), result.err().replace('\n', ' '));
            }
        }
    }
}
