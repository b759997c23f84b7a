package org.pairwright.engine.dictionary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.dictionary.RandomDictionary.Kind;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.testing.Native;

/** Compares every mode with lt-proc on made-up dictionaries. {@code -Dseeds=N} tries more of them. */
@Tag("slow")
@ParameterizedClass
@EnumSource(ApertiumRelease.class)
class RandomLookupTest {
    @Parameter
    ApertiumRelease release;

    private static final int WORDS = 400;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void analysis(int seed) throws IOException {
        Path icx = Files.writeString(folder.resolve("x.icx"), "<ignored-chars><char value='-'/></ignored-chars>");
        Path rcx = Files.writeString(folder.resolve("x.rcx"), """
                <restore-chars>
                  <char value="e"><restore-char value="é"/><restore-char value="a"/></char>
                  <char value="E"><restore-char value="É"/></char>
                  <char value="É"><restore-char value="e"/></char>
                </restore-chars>""");
        compare(
                Kind.ANALYSER,
                seed,
                List.of("-a", "-z", "-w -I", "-c -W", "-e", "-e -w -z", "-N2", "-W -L2", "-i" + icx, "-r" + rcx));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bilingualLookup(int seed) throws IOException {
        compare(Kind.BILINGUAL, seed, List.of("-b", "-b -z", "-b -c", "-g -b -w", "-n -b", "-d -b", "-o", "-b -W -N3"));
        if (release == ApertiumRelease.V3_9) {
            compare(Kind.BILINGUAL, seed, List.of("-O", "-O -n -z", "-g -b -c"));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void generation(int seed) throws IOException {
        compare(Kind.GENERATOR, seed, List.of("-g", "-n -z", "-d", "-l", "-m", "-C", "-g -w", "-g -c -W", "-N1 -g"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void postGeneration(int seed) throws IOException {
        compare(Kind.POST_GENERATOR, seed, List.of("-p", "-p -z", "-p -c", "-x", "-t -z"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void overlaysBehaveAsAppendedFiles(int seed) throws IOException {
        for (Kind kind : List.of(Kind.ANALYSER, Kind.BILINGUAL, Kind.GENERATOR)) {
            RandomDictionary maker = new RandomDictionary(kind, seed);
            Path appended = compile(maker.source("m", 30));
            Dictionary overlay = Lookups.load(appended);
            for (String section : List.of("z", "a", "z")) {
                Path additions = compile(maker.source(section, 20));
                Path base = appended;
                appended = Files.createTempFile(folder, "appended", ".bin");
                Native.run(release, "", "lt-append", base, additions, appended);
                overlay = overlay.withSections(CompiledDictionary.read(additions));
            }
            String flags = kind == Kind.ANALYSER ? "-a" : kind == Kind.BILINGUAL ? "-b" : "-d";
            Lookups.assertSameAsNative(release, overlay, appended, flags, maker.stream(WORDS, false));
        }
    }

    private void compare(Kind kind, int seed, List<String> flagSets) throws IOException {
        RandomDictionary maker = new RandomDictionary(kind, seed);
        Path binary = compile(maker.source("m", 40));
        Dictionary dictionary = Lookups.load(binary);
        for (String flags : flagSets) {
            String input = maker.stream(WORDS, flags.contains("-z"));
            if (flags.startsWith("-e")) { // after a failed compound lt-proc rewinds too far over these, and garbles
                input = input.replaceAll("[𐐨𐐀]", "");
            }
            Lookups.assertSameAsNative(release, dictionary, binary, flags, input);
        }
    }

    private Path compile(String source) throws IOException {
        Path dix = Files.writeString(Files.createTempFile(folder, "random", ".dix"), source);
        Path binary = Files.createTempFile(folder, "random", ".bin");
        Native.run(release, "", "lt-comp", "lr", dix, binary);
        return binary;
    }
}
