package org.pairwright.engine.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** Builds look-up stages for tests, and compares them with lt-proc. */
final class Lookups {
    private Lookups() {}

    /** Takes flags as on a command line, each apart and with its value attached: {@code -w -N2}. */
    static LookupOptions options(String flags, ApertiumRelease release) {
        return new LookupFlags(StageCall.of(new LookupType(), ProgramCall.of("lt-proc", flags.split(" ", 0)))
                        .arguments())
                .options(release);
    }

    static Stage stage(Dictionary dictionary, String flags) {
        return LookupStages.create(dictionary, options(flags, ApertiumRelease.V3_8));
    }

    static Dictionary load(Path binary) {
        return Dictionary.of(CompiledDictionary.read(binary));
    }

    /** Compiles entries written as {@code input:output}, with tags in brackets and {@code ~} for the mark. */
    static Dictionary dictionary(String... entries) {
        StringBuilder xml = new StringBuilder();
        Set<String> tags = new TreeSet<>();
        for (String entry : entries) {
            String[] sides = entry.split(":", 2);
            xml.append(entryXml(sides[0], sides[1]));
            Pattern.compile("<([^>]*)>").matcher(entry).results().forEach(tag -> tags.add(tag.group(1)));
        }
        return compile(xml.toString(), tags);
    }

    static Dictionary compile(String entries, Collection<String> tags) {
        String source = "<dictionary><alphabet>abcdefghijklmnopqrstuvwxyz</alphabet>" + sdefsXml(tags)
                + "<section id='main' type='standard'>" + entries + "</section></dictionary>";
        XmlElement root = Xml.parse(TextFile.of(Path.of("test.dix"), source));
        return Dictionary.of(DixCompiler.compile(root, DixOptions.of(DixDirection.LEFT_TO_RIGHT))
                .dictionary());
    }

    static String sdefsXml(Collection<String> tags) {
        return tags.stream()
                .map(tag -> "<sdef n='" + tag + "'/>")
                .collect(Collectors.joining("", "<sdefs>", "</sdefs>"));
    }

    static String entryXml(String input, String output) {
        return "<e><p><l>" + sideXml(input) + "</l><r>" + sideXml(output) + "</r></p></e>\n";
    }

    private static String sideXml(String side) {
        return side.replaceAll("<([^>]*)>", "<s\tn='$1'/>").replace(" ", "<b/>").replace("~", "<a/>");
    }

    /** Gives lt-proc's output, once ours is found to be the same and to be cut into the right tokens. */
    static String assertSameAsNative(
            ApertiumRelease release, Dictionary dictionary, Path binary, String flags, String input) {
        List<Object> command = new ArrayList<>(List.of("lt-proc"));
        command.addAll(List.of(flags.split(" ", 0)));
        command.add(binary);
        String expected = Native.run(release, input, command.toArray());
        Stage stage = LookupStages.create(dictionary, options(flags, release));
        assertSameText(Stages.run(stage, input), expected, flags);

        TokenList output = new TokenList();
        StreamParser parser = new StreamParser(stage.start(output, TraceSink.OFF), false);
        input.codePoints().forEach(character -> parser.feed(Character.toString(character)));
        parser.end();
        String fedSingly = output.tokens().stream().map(Token::streamText).collect(Collectors.joining());
        assertSameText(fedSingly, expected, flags + ", fed a character at a time");
        assertThat(words(output.tokens())).isEqualTo(words(StreamParser.parse(expected, false)));
        return expected;
    }

    private static List<Token> words(List<Token> tokens) {
        return tokens.stream().filter(Token::isWord).toList();
    }

    private static void assertSameText(String actual, String expected, String description) {
        int place = Arrays.mismatch(actual.toCharArray(), expected.toCharArray());
        if (place >= 0) {
            assertThat(around(actual, place)).as("lt-proc %s", description).isEqualTo(around(expected, place));
        }
    }

    private static String around(String text, int place) {
        return text.substring(Math.max(0, place - 80), Math.min(text.length(), place + 80));
    }
}
