package org.pairwright.engine.transfer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;

/**
 * What a rule once did with some words. Given the same words, and the same values in the variables that it read, it
 * does the same again, so that can be played back. It is immutable.
 */
final class CachedRuleResult {
    private final int hash;

    /** Its {@link RuleResultCache#version}. */
    private final int rule;
    /** The first word's entry, and then a blank and an entry for each further word. */
    private final Object[] match;
    /** Those that were read before they were set, and then those that were set. */
    private final int[] variables;

    private final int readCount;
    /** A value for each of {@link #variables}, and then the tokens that were written. */
    private final String[] texts;
    /** A bit for each token, set if it is a word. */
    private final long words;

    private final boolean startsInWord;
    private final boolean endsInWord;
    private final Statement.Outcome outcome;
    /** Another in the same slot of {@link RuleResultCache}. */
    final @Nullable CachedRuleResult earlier;

    private CachedRuleResult(
            Notes notes, Execution run, Statement.Outcome outcome, @Nullable CachedRuleResult earlier) {
        hash = notes.hash;
        rule = notes.rule;
        match = notes.match;
        readCount = notes.variables.size();
        for (int variable = notes.set.nextSetBit(0); variable >= 0; variable = notes.set.nextSetBit(variable + 1)) {
            notes.variables.add(variable);
            notes.values.add(run.variable(variable));
        }
        notes.values.addAll(notes.tokens);
        variables = notes.variables.toIntArray();
        texts = notes.values.toArray(new String[0]);
        words = notes.words;
        startsInWord = notes.startsInWord;
        endsInWord = run.boundBlanks().isInWord();
        this.outcome = outcome;
        this.earlier = earlier;
    }

    boolean fits(int wantedHash, int wantedRule, WaitingWords waiting, int length, Execution run) {
        if (hash != wantedHash || rule != wantedRule || match.length != 2 * length - 1) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (match[2 * i] != waiting.entry(i) || (i > 0 && !waiting.blank(i).equals(match[2 * i - 1]))) {
                return false;
            }
        }
        for (int i = 0; i < readCount; i++) {
            if (!texts[i].equals(run.variable(variables[i]))) {
                return false;
            }
        }
        return startsInWord == run.boundBlanks().isInWord();
    }

    Statement.Outcome playBack(Execution run, TokenSink out) {
        for (int i = readCount; i < variables.length; i++) {
            run.restoreVariable(variables[i], texts[i]);
        }
        run.boundBlanks().setInWord(endsInWord);
        for (int i = variables.length; i < texts.length; i++) {
            if ((words >>> (i - variables.length) & 1) != 0) {
                out.word(texts[i], Origin.NONE);
            } else {
                out.text(texts[i], Origin.NONE);
            }
        }
        return outcome;
    }

    /** Taken while a rule runs. */
    static final class Notes {
        /** As for words, longer texts hardly repeat and would undo the bound on memory. */
        private static final int MOST_CHARACTERS = 1024;

        final int hash;
        private final int rule;
        private final Object[] match;
        private final boolean startsInWord;
        private final IntArrayList variables = new IntArrayList();
        private final List<String> values = new ArrayList<>();
        private final BitSet set = new BitSet();
        private final List<String> tokens = new ArrayList<>();
        private long words;
        private long characters;
        private boolean spoiled;

        Notes(int hash, int rule, WaitingWords waiting, int length, Execution run) {
            this.hash = hash;
            this.rule = rule;
            startsInWord = run.boundBlanks().isInWord();
            match = new Object[2 * length - 1];
            for (int i = 0; i < length; i++) {
                match[2 * i] = waiting.entry(i);
                characters += waiting.entry(i).word().text().length();
                if (i > 0) {
                    match[2 * i - 1] = waiting.blank(i);
                    characters += waiting.blank(i).length();
                }
            }
        }

        void read(int variable, String value) {
            if (!set.get(variable) && !variables.contains(variable)) {
                variables.add(variable);
                values.add(value);
                characters += value.length();
            }
        }

        void set(int variable, String value) {
            set.set(variable);
            spoiled |= value.length() > MOST_CHARACTERS;
        }

        void wrote(String token, boolean isWord) {
            spoiled |= tokens.size() == Long.SIZE;
            if (!spoiled) {
                words |= isWord ? 1L << tokens.size() : 0;
                tokens.add(token);
                characters += token.length();
            }
        }

        /** The rule looked at something that is not noted. */
        void spoil() {
            spoiled = true;
        }

        boolean areComplete() {
            return !spoiled && characters <= MOST_CHARACTERS;
        }

        CachedRuleResult finish(Execution run, Statement.Outcome outcome, @Nullable CachedRuleResult earlier) {
            return new CachedRuleResult(this, run, outcome, earlier);
        }
    }
}
