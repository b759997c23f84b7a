package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.pairwright.pair.modes.InstalledModes;

/** A pair with a few words, whose mode goes on from the analyser with the programs under test. */
final class SmallPair {
    private static final String TAGS = Stream.of("n", "v", "adj", "det", "prn", "sg", "pl", "f", "spare")
            .map(tag -> "<sdef n='" + tag + "'/>")
            .collect(Collectors.joining(
                    "", "<dictionary><alphabet/><sdefs>", "</sdefs><section id='main' type='standard'>"));

    private final Path folder;

    /** Each program's last word is its file. */
    SmallPair(Path folder, String programs, String makeRules) {
        this.folder = folder;
        write(
                "a.dix",
                dictionary(
                        "tower:tower.n.sg", "towers:tower.n.pl", "old:old.adj", "the:the.det", "takeit:take.v+it.prn"));
        write("bil.dix", dictionary("tower.n:torre.n.f", "old.adj:viejo.adj", "the.det:el.det"));
        write(
                "Makefile",
                "a.bin: a.dix\n\tlt-comp lr a.dix a.bin\nbil.bin: bil.dix\n\tlt-comp lr bil.dix bil.bin\n" + makeRules);
        write(
                "modes.xml",
                Stream.of(("lt-proc a.bin | " + programs).split(" \\| ", 0))
                        .map(call -> call.replaceFirst("(.*) (\\S+)", "<program name='$1'><file name='$2'/></program>"))
                        .collect(Collectors.joining(
                                "",
                                "<modes><mode name='aa-bb' install='yes'><pipeline>",
                                "</pipeline></mode></modes>")));
    }

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<CheckFinding> check(String name, String text) {
        write(name, text);
        return PairChecker.check(folder, new InstalledModes(List.of()), List.of(folder.resolve(name)));
    }

    /** The line has the only finding. Its first fix makes it the mended line, or removes it if that is empty. */
    void assertOnly(String name, String before, String line, String after, String problem, @Nullable String mended) {
        List<CheckFinding> findings = check(name, before + line + after);
        assertThat(findings)
                .extracting(each -> each.line() + " " + each.diagnostic().problem())
                .singleElement(InstanceOfAssertFactories.STRING)
                .startsWith((before.lines().count() + 1) + " ")
                .contains(problem);
        assertThat(findings.get(0).fixes().stream().findFirst().map(fix -> Sources.applied(fix, before + line + after)))
                .isEqualTo(Optional.ofNullable(mended)
                        .map(text -> before + text + after.substring(text.isEmpty() ? 1 : 0)));
    }

    private static String dictionary(String... entries) {
        return Stream.of(entries)
                .map(entry -> entry.replaceAll("\\.(\\w+)", "<s n='$1'/>")
                        .replace("+", "<j/>")
                        .replace(":", "</l><r>"))
                .collect(Collectors.joining(
                        "</r></p></e><e><p><l>", TAGS + "<e><p><l>", "</r></p></e></section></dictionary>"));
    }
}
