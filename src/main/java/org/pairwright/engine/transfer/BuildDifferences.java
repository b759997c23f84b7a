package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.engine.transfer.pattern.PatternDifference;
import org.pairwright.engine.transfer.pattern.PatternNode;
import org.pairwright.source.XmlElement;

/** Says, in plain words, where an installed binary behaves unlike a fresh build of its rule file. */
final class BuildDifferences {
    private final List<String> sentences = new ArrayList<>();

    private BuildDifferences() {}

    static List<String> between(XmlElement root, BinaryInput compiled, ApertiumRelease release) {
        TransferFile file = new TransferFile(root, TransferDialect.of(release));
        PatternNode installedPatterns = file.readPatterns(compiled);
        Definitions installed = Definitions.read(compiled);
        Definitions fresh = file.definitions();
        PatternNode freshPatterns =
                TransferFile.patternsOf(file.compile(fresh, null).all());

        BuildDifferences found = new BuildDifferences();
        PatternDifference.between(installedPatterns, freshPatterns, file.shapes())
                .forEach(found::describe);
        fresh.parts().forEach((name, part) -> {
            if (part instanceof Attribute.Listed attribute) {
                found.compare(name, installed.parts().getOrDefault(name, BuiltInPart.NOTHING), attribute);
            }
        });
        fresh.variables()
                .forEach((name, value) ->
                        found.compare(name, installed.variables().getOrDefault(name, ""), value));
        fresh.lists().forEach((name, items) -> {
            if (!items.equals(installed.lists().getOrDefault(name, Set.of()))) {
                found.sentences.add("List \"" + name + "\" has other items as installed than in a fresh build.");
            }
        });
        return List.copyOf(found.sentences);
    }

    private void describe(PatternDifference difference) {
        add("The words " + difference.words() + " go to", rule(difference.oneRule()), rule(difference.otherRule()));
    }

    private void compare(String name, ClipPart installed, Attribute.Listed fresh) {
        fresh.rows().stream()
                .filter(tags -> !installed.in(tags).equals(fresh.in(tags)))
                .findFirst()
                .ifPresent(tags -> add(
                        "From " + tags + ", attribute \"" + name + "\" takes",
                        shown(installed.in(tags)),
                        shown(fresh.in(tags))));
    }

    private void compare(String variable, String installed, String fresh) {
        if (!installed.equals(fresh)) {
            add("Variable \"" + variable + "\" starts with", shown(installed), shown(fresh));
        }
    }

    private void add(String subject, String installed, String fresh) {
        sentences.add(subject + " " + installed + " as installed, but " + fresh + " in a fresh build.");
    }

    private static String rule(int number) {
        return number == 0 ? "no rule" : "rule " + number;
    }

    private static String shown(String value) {
        return value.isEmpty() ? "nothing" : value;
    }
}
