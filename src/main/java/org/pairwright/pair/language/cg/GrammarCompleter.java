package org.pairwright.pair.language.cg;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.cg.source.GrammarTokens;
import org.pairwright.engine.cg.source.Syntax;
import org.pairwright.engine.cg.source.SyntaxTree;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.PairWords;
import org.pairwright.source.TextSpan;

/** Tells what belongs at the caret, by parsing its statement up to there with one more letter. */
final class GrammarCompleter {
    /** What the parser expects. */
    enum Wanted {
        SET,
        TEMPLATE,
        TAG,
        LEMMA,
        POSITION,
        STATEMENT,
        KEYWORD,
        NOTHING
    }

    private static final List<String> POSITIONS = List.of(
            "-1|the word before",
            "1|the next word",
            "0|this word",
            "-1C|every reading of the word before",
            "1C|every reading of the next word",
            "-1*|the nearest such word to the left",
            "1*|the nearest such word to the right",
            "NOT|no reading of that word fits",
            "NEGATE|the test with its links fails");

    /** A lemma whose quotes are open, after a start that has none. A word form is any text. */
    private static final Pattern OPEN_LEMMA =
            Pattern.compile("(?:[^\"\\\\#]|\\\\.|\"(?:[^\"\\\\]|\\\\.)*+\")*+\"([^\"]*)");

    private static final String WORD_ENDS = "();,\"";

    private final GrammarIndex index;
    private final int caret;
    private final Wanted wanted;
    private final TextSpan word;

    GrammarCompleter(GrammarIndex index, int caret) {
        this.index = index;
        this.caret = caret;
        String text = index.text();
        TextSpan line = index.lines().lineAt(caret);
        Matcher lemma = OPEN_LEMMA.matcher(text).region(line.start(), caret);
        if (lemma.matches()) {
            wanted = lemma.group(1).startsWith("<") ? Wanted.NOTHING : Wanted.LEMMA;
            word = new TextSpan(lemma.start(1), endOfWord(text, caret));
            return;
        }
        int from = index.tree().statements().stream()
                .mapToInt(Syntax::start)
                .takeWhile(start -> start < caret)
                .max()
                .orElse(0);
        SyntaxTree probe = SyntaxTree.parse(index.file(), text.substring(from, caret) + "x");
        int last = probe.tokens().size() - 1;
        wanted = wantedAt(probe, last);
        int start = caret;
        while (start > from + probe.tokens().start(last)
                && (wanted == Wanted.SET || WORD_ENDS.indexOf(text.charAt(start - 1)) < 0)) {
            start--;
        }
        word = new TextSpan(start, endOfWord(text, caret));
    }

    Wanted wanted() {
        return wanted;
    }

    /** What a completion replaces. */
    TextSpan word() {
        return word;
    }

    /** The analyser's, and then the file's own. */
    Stream<Completion> tags(PairWords words) {
        GrammarTokens tokens = index.tree().tokens();
        Stream<String> own = IntStream.range(0, tokens.size())
                .filter(token -> tokens.role(token) == GrammarTokens.Role.TAG
                        && index.text().charAt(tokens.start(token)) != '"')
                .mapToObj(index::spanOf)
                .filter(span -> !span.touches(caret))
                .map(span -> span.in(index.text()))
                .distinct()
                .sorted();
        return Stream.of(
                        words.sourceTags().stream().map(tag -> Completion.replacing(word, tag, "tag of the analyser")),
                        Stream.of(
                                Completion.replacing(word, ">>>", "the start of the sentence"),
                                Completion.replacing(word, "<<<", "its last word")),
                        own.map(tag -> Completion.replacing(word, tag, "tag in this file")))
                .flatMap(Function.identity());
    }

    Stream<Completion> lemmas(PairWords words) {
        String quote = index.text().startsWith("\"", word.end()) ? "" : "\"";
        return words.sourceLemmas(index.text().substring(word.start(), caret)).entrySet().stream()
                .map(lemma -> new Completion(
                        lemma.getKey(),
                        lemma.getValue(),
                        Insertion.plain(
                                word.start(), word.end(), lemma.getKey().replaceAll("[\"\\\\]", "\\\\$0") + quote)));
    }

    Stream<Completion> positions() {
        return POSITIONS.stream()
                .map(position -> position.split("\\|", 2))
                .map(parts ->
                        new Completion(parts[0], parts[1], Insertion.plain(word.start(), word.end(), parts[0] + " ")));
    }

    private static Wanted wantedAt(SyntaxTree probe, int last) {
        GrammarTokens tokens = probe.tokens();
        return switch (tokens.role(last)) {
            case SET_USE -> Wanted.SET;
            case TEMPLATE_USE -> Wanted.TEMPLATE;
            case TAG -> Wanted.TAG;
            case UNREAD -> {
                int before = last - 1;
                while (before >= 0 && tokens.role(before) == GrammarTokens.Role.COMMENT) {
                    before--;
                }
                String token = before < 0 ? ";" : probe.text().substring(tokens.start(before), tokens.end(before));
                yield token.matches("(?i)\\(|NOT|NEGATE|LINK")
                        ? Wanted.POSITION
                        : token.equals(";") || probe.locate(tokens.start(last)).column() == 1
                                ? Wanted.STATEMENT
                                : Wanted.KEYWORD;
            }
            case LABEL -> probe.locate(tokens.start(last)).column() == 1 ? Wanted.STATEMENT : Wanted.NOTHING;
            default -> Wanted.NOTHING;
        };
    }

    private static int endOfWord(String text, int from) {
        int end = from;
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && WORD_ENDS.indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }
}
