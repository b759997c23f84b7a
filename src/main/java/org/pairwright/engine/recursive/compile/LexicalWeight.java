package org.pairwright.engine.recursive.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.recursive.program.WordShape;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.SourceLocation;

/** A line of a file for {@code rtx-comp -l}: the weight that a rule has when it takes these words. */
record LexicalWeight(double weight, List<List<WordShape>> items) {
    /** Gives them by the name of their rule. A line is the name, the weight and the words, with tabs between them. */
    static Map<String, List<LexicalWeight>> readAll(CompilerState build, String wildcard) {
        Map<String, List<LexicalWeight>> all = new HashMap<>();
        for (Path file : build.options.weights()) {
            int number = 0;
            for (String line : build.files.apply(file).text().split("\n", 0)) {
                number++;
                String[] fields = line.split("\t", 3);
                if (fields.length == 3 && fields[1].matches("-?\\d{1,30}(\\.\\d*)?") && fields[2].contains("@")) {
                    all.computeIfAbsent(fields[0], name -> new ArrayList<>())
                            .add(new LexicalWeight(Double.parseDouble(fields[1]), items(fields[2], wildcard)));
                } else if (!line.isBlank()) {
                    build.error(
                            new SourceLocation(file, number, 1),
                            "This line is not a weight.",
                            "Write a rule's name, a number and words such as dog@n.*, with tabs between the three.");
                }
            }
        }
        return all;
    }

    private static List<List<WordShape>> items(String words, String wildcard) {
        List<List<WordShape>> items = new ArrayList<>();
        int start = 0;
        for (int at = words.indexOf('@'); at >= 0; at = words.indexOf('@', start)) {
            int space = words.indexOf(' ', at);
            int end = space < 0 ? words.length() : space;
            List<List<String>> tags = new ArrayList<>();
            for (String tag : words.substring(at + 1, end).split("\\.", 0)) {
                tags.add(List.of(tag.equals("*") ? wildcard : tag));
            }
            items.add(List.of(new WordShape(List.of(LetterCase.lower(words.substring(start, at))), tags)));
            start = end + 1;
        }
        return items;
    }
}
