package org.pairwright.engine.pipeline;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.source.InputException;

/** Reads a stage's output after it was edited by hand, and gives its words the origins of those they stand for. */
final class EditedStream {
    private EditedStream() {}

    static List<Token> parse(String text, boolean chunks, List<Token> original) {
        List<Token> tokens = StreamParser.parse(text, chunks);
        tokens.forEach(EditedStream::checkClosed);
        Iterator<Origin> origins = origins(words(original), words(tokens)).iterator();
        return tokens.stream()
                .map(token -> token.isWord() ? new Token(token.kind(), token.text(), origins.next()) : token)
                .toList();
    }

    private static void checkClosed(Token token) {
        boolean unclosed = token.isWord()
                ? Escapes.indexOf(token.text().split("\\{", 2)[0], '^', 0) >= 0
                : token.text().startsWith("^");
        if (unclosed) {
            String word = token.streamText().split("[\\s\\[]", 2)[0];
            throw new InputException("The word " + word + " is not closed.", "End it with $, or a chunk with }$.");
        }
    }

    /** A word that was moved keeps its origin, and one that was changed takes that of the word it replaced. */
    private static List<Origin> origins(List<Token> old, List<Token> edited) {
        List<String> forms = edited.stream().map(Token::text).toList();
        List<Origin> origins = new ArrayList<>(old.stream().map(Token::origin).toList());
        List<Token> removed = new ArrayList<>();
        List<Integer> added = new ArrayList<>();
        for (AbstractDelta<String> change :
                DiffUtils.diff(old.stream().map(Token::text).toList(), forms).getDeltas()) {
            int from = change.getSource().getPosition();
            int at = change.getTarget().getPosition();
            removed.addAll(old.subList(from, from + change.getSource().size()));
            origins.subList(at, at + change.getSource().size()).clear();
            origins.addAll(at, Collections.nCopies(change.getTarget().size(), Origin.NONE));
            IntStream.range(at, at + change.getTarget().size()).forEach(added::add);
        }
        for (boolean sameForm : List.of(true, false)) {
            for (int at : added) {
                removed.stream()
                        .filter(word -> origins.get(at).isNone()
                                && (!sameForm || word.text().equals(forms.get(at))))
                        .findFirst()
                        .ifPresent(word -> {
                            origins.set(at, word.origin());
                            removed.remove(word);
                        });
            }
        }
        return origins;
    }

    private static List<Token> words(List<Token> tokens) {
        return tokens.stream().filter(Token::isWord).toList();
    }
}
