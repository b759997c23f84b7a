package org.pairwright.pair.regression;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Reads and extends {@code test/tests.json}. */
final class TestIndex {
    private static final String SETTINGS = "settings";
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final TextFile file;
    private final JsonNode root;
    private final TestLayout layout;

    /** A pair without the file has an empty index. */
    TestIndex(Path pairFolder) {
        TestLayout flat = TestLayout.flatIn(pairFolder);
        file = Files.exists(flat.index()) ? TextFile.read(flat.index()) : TextFile.of(flat.index(), "{}\n");
        root = parse(file);
        layout = new TestLayout(
                flat.folder(), root.path(SETTINGS).path("structure").asText().equals("nested"));
    }

    List<String> names() {
        return root.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !name.equals(SETTINGS))
                .toList();
    }

    /** Those whose entries are complete. */
    List<TestCorpus> usable() {
        return names().stream()
                .flatMap(name -> {
                    try {
                        return Stream.of(corpus(name));
                    } catch (InputException toldWhenItIsRun) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    /** Writes a corpus for the mode after the last one, and leaves the rest of the text as it is. */
    void add(String mode) {
        layout.inPair(file.path());
        String stem = mode.replaceAll("[/\\\\]", "-");
        String name = stem;
        for (int i = 2; root.has(name) || name.equals(SETTINGS); i++) {
            name = stem + "-" + i;
        }
        int end = file.text().lastIndexOf('}');
        String entry = "%s\n    %s: {\n        \"input\": %s,\n        \"mode\": %s\n    }\n"
                .formatted(
                        root.isEmpty() ? "" : ",",
                        new TextNode(name),
                        new TextNode(name + "-input.txt"),
                        new TextNode(mode));
        file.withText(file.text().substring(0, end).stripTrailing()
                        + entry
                        + file.text().substring(end))
                .save();
    }

    TestCorpus corpus(String name) {
        JsonNode entry = root.path(name);
        String mode = text(entry, "mode");
        String command = text(entry, "command");
        String input = text(entry, "input");
        if (mode.isEmpty() && command.isEmpty()) {
            throw refusal(name, "has neither a mode nor a command.", "Add \"mode\": and a mode of modes.xml.");
        }
        if (!entry.has("input") || (input.isEmpty() && !mode.isEmpty()) || input.contains("\0")) {
            throw refusal(name, "has no input.", "Add \"input\": and the name of a file in test/.");
        }
        if (entry.has("relevant") && !entry.path("relevant").isArray()) {
            throw refusal(name, "has a \"relevant\" that is not a list.", "Write it as [\"generator\"].");
        }
        JsonNode sort = entry.path("sort");
        List<String> sortedStages = texts(sort);
        return new TestCorpus(
                name,
                input.isEmpty() ? null : layout.folder().resolve(input),
                mode,
                command,
                text(entry, "start-step"),
                texts(entry.path("relevant")),
                stage -> sort.booleanValue() || sortedStages.contains(stage),
                layout);
    }

    private InputException refusal(String name, String problem, String remedy) {
        int place = Math.max(0, file.text().indexOf("\"" + name + "\""));
        return new InputException(
                TextFile.endOf(file.path(), file.text().substring(0, place)),
                "The corpus \"" + name + "\" " + problem,
                remedy);
    }

    private static String text(JsonNode entry, String key) {
        return entry.path(key).isTextual() ? entry.path(key).asText() : "";
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static JsonNode parse(TextFile file) {
        SourceLocation at = SourceLocation.of(file.path());
        String problem = "This is not a JSON object of corpora.";
        try {
            JsonNode root = JSON.readTree(file.text());
            if (root.isObject()) {
                return root;
            }
        } catch (JacksonException e) {
            problem = "This is not valid JSON, which allows no comment and no comma after the last item.";
            if (e.getLocation() != null) {
                at = new SourceLocation(
                        file.path(),
                        e.getLocation().getLineNr(),
                        e.getLocation().getColumnNr());
            }
        }
        throw new InputException(at, problem, "Write it as {\"NAME\": {\"mode\": \"MODE\", \"input\": \"FILE\"}}.");
    }
}
