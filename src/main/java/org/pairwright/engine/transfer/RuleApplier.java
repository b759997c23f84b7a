package org.pairwright.engine.transfer;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Origin;

/** Hands a rule its words, as each level does, and writes the words that no rule takes. */
final class RuleApplier {
    private static final String[] NO_BLANKS = {};

    private final TransferRules rules;
    private final RuleResultCache results;
    private final Execution execution;
    private final TransferOutput output;
    private final boolean tracing;
    private String displacedBlank = "";

    RuleApplier(TransferRules rules, RuleResultCache results, Execution execution, boolean tracing) {
        this.rules = rules;
        this.results = results;
        this.execution = execution;
        this.tracing = tracing;
        output = execution.output();
    }

    /**
     * @param read how many words were looked at to choose the rule. A position past the pattern reaches the others,
     *     and some pairs' output depends on that slip.
     */
    Statement.Outcome apply(TransferRule rule, WaitingWords waiting, int length, int read) {
        OpenedChunk inside = waiting.entry(0).inside();
        if (inside != null && !inside.blanks().get(0).isEmpty()) {
            displacedBlank = displacedBlank.concat(inside.blanks().get(0));
        }
        if (tracing || !execution.isPlain() || waiting.haveBoundBlank(length)) {
            return interpret(rule, waiting, length, read);
        }
        int version = results.version(rule);
        int hash = RuleResultCache.hash(version, waiting, length);
        CachedRuleResult known = results.find(hash, version, waiting, length, execution);
        if (known != null) {
            return known.playBack(execution, output.next());
        }
        if (!results.isWorthNoting(hash)) {
            return interpret(rule, waiting, length, read);
        }
        CachedRuleResult.Notes notes = new CachedRuleResult.Notes(hash, version, waiting, length, execution);
        execution.takeNotes(notes);
        Statement.Outcome outcome = interpret(rule, waiting, length, read);
        execution.takeNotes(null);
        if (notes.areComplete() && execution.isPlain()) {
            results.add(notes, execution, outcome);
        }
        return outcome;
    }

    /** Postchunk moves a blank before a chunk's first word to the end of the blank after the chunk. */
    String withDisplacedBlank(String blank) {
        if (displacedBlank.isEmpty()) {
            return blank;
        }
        String both = blank.concat(displacedBlank);
        displacedBlank = "";
        return both;
    }

    void passOn(InputWord entry, String boundBlank, Origin origin) {
        OpenedChunk inside = entry.inside();
        String form = entry.unmatched();
        if (inside != null) {
            unwrap(inside, origin);
        } else if (entry.isOneToken() && boundBlank.isEmpty() && execution.isPlain() && !tracing) {
            output.next().word(form, origin);
        } else if (form.isEmpty() && rules.level() == Level.TRANSFER) {
            if (tracing) {
                execution.quirks().watchOutput();
                execution.quirks().checkBoundBlanks(List.of(new MatchedWord(entry.word(), boundBlank, origin)), null);
            }
        } else if (rules.chunksByDefault()) {
            int brace = boundBlank.isEmpty() ? -1 : form.indexOf('{') + 1;
            output.word(
                    brace < 0 ? form : form.substring(0, brace) + boundBlank + form.substring(brace),
                    origin.isNone() ? Origin.NONE : Origin.ofChunk(List.of(origin)));
        } else if (form.startsWith("[[")) {
            output.write(form + "$", ValueOrigins.ofUnit(origin));
        } else {
            output.blank(boundBlank);
            output.word(form, origin);
        }
    }

    private Statement.Outcome interpret(TransferRule rule, WaitingWords waiting, int length, int read) {
        if (execution.provenance().isOn()) {
            execution.provenance().beginRule(waiting.originOfFirst(length));
        }
        OpenedChunk inside = waiting.entry(0).inside();
        if (inside != null) {
            return interpretInside(rule, waiting.word(0), inside);
        }
        @Nullable MatchedWord[] words = new MatchedWord[read + 1];
        for (int i = 0; i < read; i++) {
            words[i + 1] = waiting.word(i);
        }
        String[] blanks = length == 1 ? NO_BLANKS : new String[length - 1];
        for (int i = 1; i < length; i++) {
            blanks[i - 1] = waiting.blank(i);
        }
        return run(rule, words, length, blanks);
    }

    private Statement.Outcome interpretInside(TransferRule rule, MatchedWord chunk, OpenedChunk inside) {
        int count = inside.words().size();
        @Nullable MatchedWord[] words = new MatchedWord[count + 1];
        words[0] = chunk;
        for (int i = 0; i < count; i++) {
            words[i + 1] = new MatchedWord(
                    inside.words().get(i),
                    inside.boundBlanks().get(i),
                    chunk.origin().part(i));
        }
        String[] blanks = count <= 1 ? NO_BLANKS : new String[count - 1];
        for (int i = 1; i < count; i++) {
            blanks[i - 1] = inside.blanks().get(i);
        }
        return run(rule, words, count, blanks);
    }

    private Statement.Outcome run(TransferRule rule, @Nullable MatchedWord[] words, int count, String[] blanks) {
        if (!tracing) {
            return execution.apply(rule, words, count, blanks);
        }
        execution.quirks().watchOutput();
        Statement.Outcome outcome = execution.apply(rule, words, count, blanks);
        List<MatchedWord> used = outcome == Statement.Outcome.DONE
                ? Stream.of(words).skip(1).limit(count).filter(Objects::nonNull).toList()
                : List.of();
        execution.quirks().checkBoundBlanks(used, rule.ref().at());
        return outcome;
    }

    private void unwrap(OpenedChunk chunk, Origin origin) {
        int count = chunk.words().size();
        if (chunk.isPlain() && execution.isPlain() && !tracing) {
            for (int i = 0; i < count; i++) {
                if (i > 0) {
                    output.next().text(Blanks.SPACE);
                }
                output.next().word(chunk.unmatched().get(i).text(), origin);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            output.blank(chunk.blanks().get(i));
            output.blank(chunk.boundBlanks().get(i));
            output.word(chunk.unmatched().get(i).text(), origin.part(i));
        }
        output.blank(chunk.blanks().get(count));
    }
}
