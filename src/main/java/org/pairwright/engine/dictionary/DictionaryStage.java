package org.pairwright.engine.dictionary;

import java.util.Optional;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Once;

/** An {@code lt-proc} stage that shows its dictionary, so that entries can be looked up in it or tried on top of it. */
public final class DictionaryStage implements Stage {
    private final Dictionary dictionary;
    private final LookupOptions options;
    private final Stage lookup;
    private final Once<AddedWords> output;

    DictionaryStage(Dictionary dictionary, LookupOptions options) {
        this(dictionary, options, LookupStages.create(dictionary, options));
    }

    private DictionaryStage(Dictionary dictionary, LookupOptions options, Stage lookup) {
        this.dictionary = dictionary;
        this.options = options;
        this.lookup = lookup;
        output = new Once<>(() -> new DictionaryOutput(
                dictionary, options.mode() == LookupMode.ANALYSIS || options.mode() == LookupMode.COMPOUND_ANALYSIS));
    }

    @Override
    public Optional<Lexicon> lexicon() {
        return Optional.of(dictionary.lexicon());
    }

    @Override
    public AddedWords addedWords() {
        return output.get();
    }

    /** The same stage with more sections, as after {@code lt-append}. It is cheap, and leaves this one as it is. */
    public DictionaryStage withSections(CompiledDictionary additions) {
        Dictionary larger = dictionary.withSections(additions);
        return lookup instanceof Analysis analysis
                ? new DictionaryStage(larger, options, analysis.extendedTo(larger))
                : new DictionaryStage(larger, options);
    }

    @Override
    public Reach reachSince(Stage earlier) {
        return earlier instanceof DictionaryStage was && was.options.equals(options)
                ? EntryReach.between(was.dictionary, dictionary, options)
                : Reach.EVERYWHERE;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return lookup.start(next, trace);
    }
}
