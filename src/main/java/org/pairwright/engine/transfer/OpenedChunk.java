package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.transfer.form.CasePattern;

/**
 * A chunk's words as postchunk hands them on: a tag such as {@code <2>} is replaced by the chunk's second, and the case
 * of the chunk's name is put on the words.
 *
 * @param unmatched the same words for when no rule takes the chunk, which {@code -w} leaves in their own case
 * @param boundBlanks one for each word
 * @param blanks one before each word, and one after the last
 * @param isPlain whether its words can be handed on as they are, with single spaces between them and nothing else
 */
record OpenedChunk(
        List<ParsedWord> words,
        List<ParsedWord> unmatched,
        List<String> boundBlanks,
        List<String> blanks,
        boolean isPlain) {
    static OpenedChunk of(String chunk, int brace, Memo<ParsedWord> parser, boolean keepsCase) {
        CasePattern casing =
                CasePattern.of(chunk.substring(0, Math.min(brace, InputWordReader.unescaped(chunk, '<', 0))));
        OpenedChunk opened = new Opener(chunk, brace, casing).open(parser);
        if (!keepsCase || casing == CasePattern.LOWER) {
            return opened;
        }
        List<ParsedWord> unmatched = new Opener(chunk, brace, CasePattern.LOWER).open(parser).words;
        return new OpenedChunk(opened.words, unmatched, opened.boundBlanks, opened.blanks, opened.isPlain);
    }

    private static final class Opener {
        private final String chunk;
        private final int brace;
        private CasePattern casing;
        private int at;

        Opener(String chunk, int brace, CasePattern casing) {
            this.chunk = chunk;
            this.brace = brace;
            this.casing = casing;
            at = brace + 1;
        }

        OpenedChunk open(Memo<ParsedWord> parser) {
            List<ParsedWord> words = new ArrayList<>(4);
            List<String> boundBlanks = new ArrayList<>(4);
            List<String> blanks = new ArrayList<>(4);
            boolean isPlain = chunk.indexOf('\\') < 0;
            String blank = blank();
            while (at < end()) {
                isPlain &= blank.equals(words.isEmpty() ? "" : " ");
                int bound = BoundBlankMover.startIn(blank);
                blanks.add(blank.substring(0, bound));
                boundBlanks.add(blank.substring(bound));
                String word = word();
                isPlain &= word.indexOf('$') < 0;
                words.add(parser.get(word));
                blank = blank();
            }
            blanks.add(blank);
            List<ParsedWord> all = List.copyOf(words);
            return new OpenedChunk(all, all, List.copyOf(boundBlanks), List.copyOf(blanks), isPlain && blank.isEmpty());
        }

        /** Apertium expects a dollar before the closing brace, so a last space there is lost. */
        private int end() {
            return chunk.length() - 2;
        }

        private String blank() {
            int from = at;
            while (at < end() && chunk.charAt(at) != '^') {
                char c = chunk.charAt(at);
                at = c == '[' ? InputWordReader.unescaped(chunk, ']', at) + 1 : at + (c == '\\' ? 2 : 1);
            }
            if (at == from + 1 && chunk.charAt(from) == ' ') {
                return " ";
            }
            return at == from ? "" : chunk.substring(from, Math.min(at, chunk.length()));
        }

        private String word() {
            StringBuilder word = new StringBuilder(chunk.length() - at);
            int keptFrom = ++at;
            while (at < chunk.length() && chunk.charAt(at) != '$') {
                char c = chunk.charAt(at);
                int close = c == '<' ? chunk.indexOf('>', at) : -1;
                if (close >= 0) {
                    if (Character.isDigit(chunk.charAt(at + 1))) {
                        appendChunkTag(word.append(chunk, keptFrom, at), LenientNumbers.leading(chunk, at + 1));
                        keptFrom = close + 1;
                    }
                    at = close + 1;
                } else if (c == '\\' && at + 1 < chunk.length()) {
                    at += 2;
                } else if (casing == CasePattern.LOWER) {
                    at++;
                } else {
                    word.append(chunk, keptFrom, at).append(cased(c));
                    keptFrom = ++at;
                }
            }
            return word.append(chunk, keptFrom, at++).toString();
        }

        private char cased(char c) {
            if (casing == CasePattern.TITLE && Unicode.isLetterOrDigit(c)) {
                casing = CasePattern.LOWER;
                return (char) Unicode.upper(c);
            }
            return casing == CasePattern.UPPER ? (char) Unicode.upper(c) : c;
        }

        private void appendChunkTag(StringBuilder word, int number) {
            int to = 0;
            for (int count = 1; count <= number; count++) {
                int from = InputWordReader.unescaped(chunk, '<', to);
                to = chunk.indexOf('>', from) + 1;
                if (from >= brace || to == 0) {
                    return;
                }
                if (count == number) {
                    word.append(chunk, from, to);
                }
            }
        }
    }
}
