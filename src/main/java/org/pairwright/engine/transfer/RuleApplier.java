package org.pairwright.engine.transfer;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;

/** Hands a rule its words, as each level does, and writes the words that no rule takes. */
final class RuleApplier {
    private static final String[] NO_BLANKS = {};

    private final TransferRules rules;
    private final Execution execution;
    private final Output output;
    private final boolean tracing;
    private String displacedBlank = "";

    RuleApplier(TransferRules rules, Execution execution, boolean tracing) {
        this.rules = rules;
        this.execution = execution;
        this.tracing = tracing;
        output = execution.output();
    }

    /**
     * @param read how many words were looked at to choose the rule. A position past the pattern reaches the others,
     *     and some pairs' output depends on that slip.
     */
    Statement.Outcome apply(Rule rule, List<Occurrence> waiting, int length, int read) {
        if (execution.provenance().isOn()) {
            execution.provenance().beginRule(originOf(waiting.subList(0, length)));
        }
        OpenedChunk inside = waiting.get(0).entry().inside();
        if (inside != null) {
            return applyInside(rule, waiting.get(0), inside);
        }
        @Nullable Word[] words = new Word[read + 1];
        for (int i = 0; i < read; i++) {
            words[i + 1] = waiting.get(i).word();
        }
        String[] blanks = length == 1 ? NO_BLANKS : new String[length - 1];
        for (int i = 1; i < length; i++) {
            blanks[i - 1] = waiting.get(i).blank();
        }
        return run(rule, words, length, blanks);
    }

    /** Postchunk moves a blank before a chunk's first word to the end of the blank after the chunk. */
    String takeDisplacedBlank() {
        String blank = displacedBlank;
        displacedBlank = "";
        return blank;
    }

    void passOn(Occurrence word) {
        OpenedChunk inside = word.entry().inside();
        String form = word.entry().unmatched();
        if (inside != null) {
            unwrap(inside, word.origin());
        } else if (form.isEmpty() && rules.level() == Level.TRANSFER) {
            if (tracing) {
                execution.quirks().watchOutput();
                execution.quirks().checkBoundBlanks(List.of(word.word()), null);
            }
        } else if (rules.chunksByDefault()) {
            int brace = word.boundBlank().isEmpty() ? -1 : form.indexOf('{') + 1;
            output.word(
                    brace < 0 ? form : form.substring(0, brace) + word.boundBlank() + form.substring(brace),
                    word.origin().isNone() ? Origin.NONE : Origin.ofChunk(List.of(word.origin())));
        } else if (form.startsWith("[[")) {
            output.write(form + "$", Sources.ofUnit(word.origin()));
        } else {
            output.blank(word.boundBlank());
            output.word(form, word.origin());
        }
    }

    private Statement.Outcome applyInside(Rule rule, Occurrence chunk, OpenedChunk inside) {
        int count = inside.words().size();
        @Nullable Word[] words = new Word[count + 1];
        words[0] = chunk.word();
        for (int i = 0; i < count; i++) {
            words[i + 1] = new Word(
                    inside.words().get(i),
                    inside.boundBlanks().get(i),
                    chunk.origin().part(i));
        }
        String[] blanks = count <= 1 ? NO_BLANKS : new String[count - 1];
        for (int i = 1; i < count; i++) {
            blanks[i - 1] = inside.blanks().get(i);
        }
        displacedBlank = displacedBlank.concat(inside.blanks().get(0));
        return run(rule, words, count, blanks);
    }

    private Statement.Outcome run(Rule rule, @Nullable Word[] words, int count, String[] blanks) {
        if (!tracing) {
            return execution.apply(rule, words, count, blanks);
        }
        execution.quirks().watchOutput();
        Statement.Outcome outcome = execution.apply(rule, words, count, blanks);
        List<Word> used = outcome == Statement.Outcome.DONE
                ? Stream.of(words).skip(1).limit(count).filter(Objects::nonNull).toList()
                : List.of();
        execution.quirks().checkBoundBlanks(used, rule.ref().at());
        return outcome;
    }

    private void unwrap(OpenedChunk chunk, Origin origin) {
        int count = chunk.words().size();
        for (int i = 0; i < count; i++) {
            output.blank(chunk.blanks().get(i));
            output.blank(chunk.boundBlanks().get(i));
            output.word(chunk.words().get(i).text(), origin.part(i));
        }
        output.blank(chunk.blanks().get(count));
    }

    private static Origin originOf(List<Occurrence> words) {
        return words.stream().map(Occurrence::origin).reduce(Origin.NONE, Origin::with);
    }
}
