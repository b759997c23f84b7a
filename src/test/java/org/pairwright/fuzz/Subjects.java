package org.pairwright.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every parser of ours, by name. A new one is added here. */
final class Subjects {
    interface Maker {
        Subject in(Path folder) throws IOException;
    }

    private static final Map<String, Maker> ALL = new LinkedHashMap<>();

    static {
        ALL.put("text", folder -> new DemoSubjects(folder).text());
        ALL.put("stream", folder -> new DemoSubjects(folder).streams());
        ALL.put("analyser.dix", folder -> new DemoSubjects(folder).dictionary(0));
        ALL.put("generator.dix", folder -> new DemoSubjects(folder).dictionary(8));
        ALL.put("post.dix", folder -> new DemoSubjects(folder).source("post-eng.dix", "dictionary", 9));
        ALL.put("lrx", folder -> new DemoSubjects(folder).source("spa-eng.lrx", "selection", 4));
        ALL.put("t1x", folder -> new DemoSubjects(folder).source("spa-eng.t1x", "rules", 5));
        ALL.put("t2x", folder -> new DemoSubjects(folder).source("spa-eng.t2x", "rules", 6));
        ALL.put("t3x", folder -> new DemoSubjects(folder).source("spa-eng.t3x", "rules", 7));
        ALL.put("analyser.bin", folder -> new DemoSubjects(folder).transducer("spa.dix", "lr", 0));
        ALL.put("bilingual.bin", folder -> new DemoSubjects(folder).transducer("spa-eng.dix", "lr", 3));
        ALL.put("generator.bin", folder -> new DemoSubjects(folder).transducer("eng.dix", "rl", 8));
        ALL.put("post.bin", folder -> new DemoSubjects(folder).transducer("post-eng.dix", "lr", 9));
        ALL.put("prob", folder -> new DemoSubjects(folder).taggerModel());
        ALL.put("lrx.bin", folder -> new DemoSubjects(folder).compiledSelection());
        ALL.put("t1x.bin", folder -> new DemoSubjects(folder).compiledTransfer());
        ALL.put("rlx", GrammarSubjects::source);
        ALL.put("rlx.bin", GrammarSubjects::compiled);
        ALL.put("rlx-input", GrammarSubjects::input);
        ALL.put("crx", CapitalsSubjects::source);
        ALL.put("crx.bin", CapitalsSubjects::compiled);
        ALL.put("crx-input", CapitalsSubjects::input);
        ALL.put("rtx", RecursiveSubjects::source);
        ALL.put("rtx.xml", RecursiveSubjects::xml);
        ALL.put("rtx.bin", RecursiveSubjects::compiled);
        ALL.put("rtx-input", RecursiveSubjects::input);
        ALL.put("lsx", folder -> ContextStageSubjects.separable(folder, false));
        ALL.put("lsx.bin", folder -> ContextStageSubjects.separable(folder, true));
        ALL.put("arx", ContextStageSubjects::anaphora);
        ALL.put("perceptron", ContextStageSubjects::perceptron);
        ALL.put("perceptron-tagset", ContextStageSubjects::perceptronWithTagset);
        for (int kind : List.of(1, 2, 3)) {
            ALL.put("unigram" + kind, folder -> ContextStageSubjects.unigram(folder, kind));
        }
        ALL.put("context-input", ContextStageSubjects::streams);
        ALL.put("modes.xml", folder -> new DemoSubjects(folder).modes());
        ALL.put("mode", folder -> new DemoSubjects(folder).modeFile());
        ALL.put("Makefile", folder -> new DemoSubjects(folder).makefile());
        ALL.put("regression", folder -> new DemoSubjects(folder).regressionTests());
        for (String format : List.of("tmx", "xliff", "po", "csv", "csv.gz")) {
            ALL.put(format, folder -> CorpusSubjects.corpus(folder, format));
        }
        ALL.put("xlsx", folder -> CorpusSubjects.workbook(folder, true));
        ALL.put("xlsx-sheet", folder -> CorpusSubjects.workbook(folder, false));
        ALL.put("tbx", folder -> CorpusSubjects.lexicon(folder, "tbx"));
        ALL.put("lift", folder -> CorpusSubjects.lexicon(folder, "lift"));
        ALL.put("glossary", folder -> new DemoSubjects(folder).glossary());
        ALL.put("arpa", folder -> CorpusSubjects.languageModel(folder.resolve("model.arpa")));
        ALL.put("lm", folder -> CorpusSubjects.languageModel(folder.resolve("model.lm")));
        ALL.put("model.json", folder -> CorpusSubjects.hybridModel(folder, "model.json"));
        ALL.put("phrases", folder -> CorpusSubjects.hybridModel(folder, "parts-a/0.phrases"));
        ALL.put("grammar", CorpusSubjects::phraseGrammar);
    }

    private Subjects() {}

    static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    static Subject make(String name, Path folder) throws IOException {
        return ALL.get(name).in(folder);
    }
}
