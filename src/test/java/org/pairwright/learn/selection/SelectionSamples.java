package org.pairwright.learn.selection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

/**
 * A copy of the demo and a small corpus that disagrees with it. In the corpus "estación" is a season unless it is new,
 * where the demo's default is a station; a "casa" is a building when it is of the city; and a "camino" is always a road.
 */
final class SelectionSamples {
    static final String MODE = "spa-eng";

    private static final List<String> PLACES =
            List.of("el gato ve |the cat sees ", "veo |I see ", "|", "mi amigo tiene |my friend has ");

    final Path pair;
    final Path rules;
    final Path source;
    final Path target;

    SelectionSamples(Path scratch) throws IOException {
        pair = Folders.demo(scratch);
        rules = pair.resolve("apertium-spa-eng.spa-eng.lrx");
        List<String> sources = new ArrayList<>(Files.readAllLines(pair.resolve("corpus/sample.spa")));
        List<String> targets = new ArrayList<>(Files.readAllLines(pair.resolve("corpus/sample.eng")));
        for (String phrase : List.of(
                "la estación|the season",
                "una estación|a season",
                "la estación bonita|the pretty season",
                "una estación larga|a long season",
                "las estaciones|the seasons",
                "esta estación|this season",
                "la estación nueva|the new station",
                "una estación nueva|a new station",
                "la casa|the house",
                "una casa|a house",
                "la casa de la ciudad|the building of the city",
                "una casa de la ciudad|a building of the city",
                "el camino|the road",
                "un camino|a road")) {
            for (String place : PLACES) {
                sources.add(side(place, 0) + side(phrase, 0) + ".");
                targets.add(side(place, 1) + side(phrase, 1) + ".");
            }
        }
        source = Files.write(scratch.resolve("train.spa"), sources);
        target = Files.write(scratch.resolve("train.eng"), targets);
    }

    String learn(Object... options) {
        List<Object> command = new ArrayList<>(List.of("selection", "learn", "-d", pair, MODE, source, target));
        command.addAll(List.of(options));
        return Cli.run("", command.toArray());
    }

    String translate(String line) {
        return Cli.run(line + "\n", "translate", "-d", pair, MODE).strip();
    }

    private static String side(String both, int side) {
        return both.split("\\|", -1)[side];
    }
}
