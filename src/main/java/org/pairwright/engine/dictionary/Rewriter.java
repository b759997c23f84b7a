package org.pairwright.engine.dictionary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.dictionary.PrefixTree.Prefix;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.source.InputException;

/**
 * Tries a post-generator's entries at every place of every word, and replaces the longest match. A match may run on
 * into the following words, which then become one with the first.
 */
final class Rewriter {
    /** Generators put it before words that post-generation may change. */
    static final char MARK = '~';

    /** An entry can match inside what it wrote, and lengthen a word for ever. */
    private static final int MOST_REPLACEMENTS_PER_SYMBOL = 64;

    private final PostGeneration stage;
    private final PrefixTree prefixes;
    private final MixedOutput out;
    private final List<TextWord> words = new ArrayList<>();
    private final Deque<String> blanks = new ArrayDeque<>(4);

    /** Where in the first word the present attempt began. */
    private int start;

    private Prefix prefix;
    private int wordIndex;
    private int position;
    private @Nullable String replacement;
    private int matchEnd;
    /** How many spaces the replacements in the first word have added to it. */
    private int addedSpaces;

    private long replacementsLeft;

    Rewriter(PostGeneration stage, MixedOutput out) {
        this.stage = stage;
        this.prefixes = stage.prefixes();
        this.out = out;
        prefix = prefixes.root();
    }

    /** Whether all words are printed. Otherwise an attempt has reached the end of the last, and waits for another. */
    boolean isIdle() {
        return words.isEmpty();
    }

    /** Takes the blank before a word, which may be empty, or one inside a bound word. */
    void queueBlank(String blank) {
        blanks.add(blank);
    }

    void accept(TextWord word) {
        replacementsLeft = (isIdle() ? 0 : replacementsLeft) + (long) MOST_REPLACEMENTS_PER_SYMBOL * word.length();
        words.add(word);
        rewrite();
    }

    /** Says that no word follows directly, which ends the attempt that waits for one. */
    void acceptGap() {
        if (!isIdle()) {
            finishAttempt();
        }
        rewrite();
    }

    private void rewrite() {
        while (!isIdle()) {
            TextWord word = words.get(wordIndex);
            if (position < word.length()) {
                read(word.symbol(position++));
            } else if (wordIndex + 1 < words.size()) {
                wordIndex++;
                position = 0;
                read(' ');
            } else {
                return;
            }
        }
        while (!blanks.isEmpty()) {
            out.text(blanks.remove(), Origin.NONE);
        }
    }

    private void read(int symbol) {
        prefix = prefixes.after(prefix, symbol);
        if (!prefix.isAlive()) {
            finishAttempt();
        } else if (prefix.ending() != null) {
            noteMatch();
        }
    }

    /** An entry that ends in a space, and writes one, only looks at that space: the next word stays apart. */
    private void noteMatch() {
        for (; wordIndex > 1; wordIndex--) {
            words.get(0).join(words.remove(1));
        }
        TextWord first = words.get(0);
        boolean endsAtNextWord = wordIndex == 1 && position == 0;
        if (wordIndex == 1 && !endsAtNextWord) {
            joinPresentWord();
        }
        String text = prefix.result();
        if (text == null) {
            int[] matched = first.symbols(start, endsAtNextWord ? first.length() : position);
            text = prefix.remember(stage.replacement(prefix.walk(), matched));
        }
        if (endsAtNextWord && text.endsWith(" ")) {
            replacement = text.substring(0, text.length() - 1);
            matchEnd = first.length();
            return;
        }
        if (endsAtNextWord) {
            joinPresentWord();
        }
        replacement = text;
        matchEnd = position;
    }

    private void joinPresentWord() {
        position += words.get(0).length() + 1;
        words.get(0).join(words.remove(1));
        wordIndex = 0;
    }

    private void finishAttempt() {
        TextWord first = words.get(0);
        start = replacement == null ? start + 1 : replace(first, symbolsOf(replacement));
        if (start >= first.length()) {
            print(words.remove(0));
            start = 0;
        }
        replacement = null;
        prefix = prefixes.root();
        wordIndex = 0;
        position = start;
    }

    /**
     * Gives the place of the next attempt: where the ending that the entry left unchanged began. As in lt-proc, that
     * is counted in the word as it was before, whether or not its length has changed.
     */
    private int replace(TextWord word, TextWord with) {
        if (replacementsLeft-- == 0) {
            throw new InputException(
                    "Post-generation never ends: the entry that writes \"" + replacement + "\" matches its own output.",
                    "Begin that entry with the <a/> mark, and leave the mark out of what it writes.");
        }
        int unchanged = 0;
        while (unchanged < Math.min(with.length(), matchEnd - start)
                && with.symbol(with.length() - 1 - unchanged) == word.symbol(matchEnd - 1 - unchanged)) {
            unchanged++;
        }
        addedSpaces += with.spaces(0, with.length()) - word.spaces(start, matchEnd);
        word.replace(start, matchEnd, with);
        return Math.max(matchEnd - unchanged, start + 1);
    }

    /** Apertium 3.9 takes a character above U+FFFF for a tag, and any tag that it does not know for its first. */
    private TextWord symbolsOf(String text) {
        if (stage.release() == ApertiumRelease.V3_8) {
            return oldSymbolsOf(text);
        }
        TextWord word = new TextWord();
        for (String symbol : Escapes.symbols(text)) {
            word.add(
                    symbol.length() == 1
                            ? symbol.charAt(0)
                            : Math.min(-1, stage.symbols().symbol(symbol)),
                    Origin.NONE);
        }
        return word;
    }

    /** Every backslash is dropped here, even an escaped one, and an escaped bracket still opens a tag. */
    private TextWord oldSymbolsOf(String text) {
        TextWord word = new TextWord();
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            int tagEnd = character == '<' ? text.indexOf('>', i) + 1 : 0;
            if (tagEnd > 0) {
                int tag = stage.symbols().symbol(text.substring(i, tagEnd));
                word.add(tag == 0 ? -1 : tag, Origin.NONE);
            } else if (character != '\\' && character != '<') {
                word.add(character, Origin.NONE);
            }
            i = Math.max(tagEnd, i + Character.charCount(character));
        }
        return word;
    }

    /** The word's first spaces get the old blanks back. Of those that are left over, only plain spaces are dropped. */
    private void print(TextWord word) {
        out.text(nextBlank(""), Origin.NONE);
        out.text(word.boundBlank(), Origin.NONE);
        int oldBlanks = word.spaces(0, word.length()) - addedSpaces;
        for (int from = 0; from < word.length(); ) {
            if (word.symbol(from) == ' ') {
                out.text(oldBlanks-- > 0 ? nextBlank(" ") : " ", Origin.NONE);
                from++;
            } else {
                from = printPiece(word, from);
            }
        }
        if (!word.boundBlank().isEmpty()) {
            out.text("[[/]]", Origin.NONE);
        }
        for (; addedSpaces < 0; addedSpaces++) {
            String blank = nextBlank(" ");
            out.text(blank.equals(" ") ? "" : blank, Origin.NONE);
        }
        addedSpaces = 0;
    }

    /** Prints up to the next space or the next source word, and gives that place. */
    private int printPiece(TextWord word, int from) {
        Origin origin = word.origin(from);
        StringBuilder piece = new StringBuilder();
        int end = from;
        for (; end < word.length() && word.symbol(end) != ' ' && covers(origin, word.origin(end)); end++) {
            if (word.symbol(end) != MARK || !stage.dropsMarks()) {
                stage.symbols().appendEscaped(piece, word.symbol(end));
            }
        }
        out.text(piece.toString(), origin);
        return end;
    }

    private static boolean covers(Origin origin, Origin other) {
        return other.isNone() ? origin.isNone() : origin.words().containsAll(other.words());
    }

    private String nextBlank(String otherwise) {
        return blanks.isEmpty() ? otherwise : blanks.remove();
    }
}
