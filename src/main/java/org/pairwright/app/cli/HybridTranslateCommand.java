package org.pairwright.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.LineReader;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.learn.hybrid.Evidence;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.learn.hybrid.model.HybridTranslator;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.source.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Translates plain text with a model, a line a line.")
final class HybridTranslateCommand extends HybridModelCommand {
    private static final int BATCH = 512;

    @Option(names = "--phrases", description = "Print each line as JSON, with where each phrase came from.")
    private boolean phrases;

    @Parameters(index = "1", arity = "0..1", paramLabel = "IN", description = "Standard input by default.")
    private @Nullable Path in;

    @Parameters(index = "2", arity = "0..1", paramLabel = "OUT", description = "Standard output by default.")
    @OutputFile
    private @Nullable Path out;

    @Override
    void run(Model model) throws IOException {
        if (out != null) {
            outputGuard(model).check(out);
        }
        HybridTranslator translator = translator(model);
        UnaryOperator<String> translation = phrases ? line -> json(translator.explain(line)) : translator::translate;
        new TextStreams(console, encoding, in, out).filterLines((lines, writer) -> {
            for (List<String> batch = waiting(lines); !batch.isEmpty(); batch = waiting(lines)) {
                for (String line : Parallel.map(batch, translation)) {
                    writer.write(line + "\n");
                }
                writer.flush();
            }
        });
    }

    /** The lines that have come so far, since someone may be waiting for them before sending more. */
    private static List<String> waiting(LineReader lines) throws IOException {
        List<String> batch = new ArrayList<>();
        while (batch.isEmpty() || (batch.size() < BATCH && lines.ready())) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            batch.add(line);
        }
        return batch;
    }

    private static String json(HybridTranslation translation) {
        ObjectNode line = JsonNodeFactory.instance.objectNode().put("text", translation.text());
        ArrayNode phrases = line.putArray("phrases");
        for (HybridTranslation.Phrase phrase : translation.phrases()) {
            Evidence evidence = phrase.evidence();
            ObjectNode node = phrases.addObject()
                    .put("source", phrase.source())
                    .put("target", phrase.target())
                    .put("from", evidence.origin().label())
                    .put("times", evidence.times());
            RuleRef rule = evidence.rule();
            if (rule != null) {
                node.put("rule", rule.number());
                if (rule.at() != null) {
                    node.put("file", rule.at().file().toString())
                            .put("line", rule.at().line());
                }
            }
            if (!evidence.reading().isEmpty()) {
                node.put("entry", evidence.reading());
            }
        }
        return line.toString();
    }
}
