package org.pairwright.engine.dictionary.dix;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Small dictionaries written in tests, and what they hold once compiled. */
final class Dix {
    static final DixOptions FORWARDS = DixOptions.of(DixDirection.LEFT_TO_RIGHT);
    static final DixOptions BACKWARDS = DixOptions.of(DixDirection.RIGHT_TO_LEFT);

    private Dix() {}

    static XmlElement parse(String xml) {
        return Xml.parse(TextFile.of(Path.of("test.dix"), xml));
    }

    /** The paradigms start on line 2, and if they take one line the entries start on line 3. */
    static XmlElement of(String pardefs, String entries) {
        return parse("<dictionary><sdefs><sdef n='n'/><sdef n='v'/><sdef n='pl'/></sdefs>\n<pardefs>" + pardefs
                + "</pardefs>\n<section id='main' type='standard'>" + entries + "</section></dictionary>");
    }

    static CompiledDictionary compile(XmlElement dictionary, DixOptions options) {
        return DixCompiler.compile(dictionary, options).dictionary();
    }

    static List<String> pairs(XmlElement dictionary, DixOptions options) {
        return pairs(compile(dictionary, options));
    }

    /** Each path of a dictionary without loops as {@code input:output}, in the order of its arcs. */
    static List<String> pairs(CompiledDictionary dictionary) {
        return dictionary.sections().values().stream()
                .flatMap(section -> pairs(section, dictionary.alphabet(), section.initial(), "", ""))
                .toList();
    }

    private static Stream<String> pairs(Transducer section, Alphabet alphabet, int state, String input, String output) {
        Stream<String> longer = IntStream.range(section.firstArc(state), section.firstArc(state + 1))
                .boxed()
                .flatMap(arc -> pairs(
                        section,
                        alphabet,
                        section.target(arc),
                        input + text(alphabet.input(section.label(arc)), alphabet),
                        output + text(alphabet.output(section.label(arc)), alphabet)));
        return section.isFinal(state) ? Stream.concat(Stream.of(input + ":" + output), longer) : longer;
    }

    private static String text(int symbol, Alphabet alphabet) {
        return symbol < 0 ? alphabet.tag(symbol) : symbol == 0 ? "" : Character.toString(symbol);
    }
}
