package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Which of the language codes in a multilingual file are the source's, and which the target's. */
record LanguageChoice(Set<String> source, Set<String> target) {
    /**
     * @param present the file's codes
     * @param original the language that the file says it was translated from, which serves when the caller names none
     */
    static LanguageChoice of(Path file, Collection<String> present, String original, Sides sides) {
        String from = sides.sourceLanguage();
        String to = sides.targetLanguage();
        if (!Languages.isCode(from)) {
            from = Languages.isCode(original) && !Languages.same(original, to) ? original : onlyOther(present, to);
        }
        if (!Languages.isCode(to)) {
            to = onlyOther(present, from);
        }
        if (!Languages.isCode(from) || !Languages.isCode(to)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "It is unclear which languages to read: the file has " + String.join(", ", present) + ".",
                    "Name the source and the target with --languages.");
        }
        LanguageChoice choice = new LanguageChoice(matching(present, from, to), matching(present, to, from));
        // A code on both sides would make the source its own reference.
        if (choice.source.isEmpty() || choice.target.isEmpty() || !Collections.disjoint(choice.source, choice.target)) {
            throw mismatch(file, String.join(", ", present), Sides.of(from, to));
        }
        return choice;
    }

    /** One of the file's codes for each side. */
    List<String> firstOf(List<String> present) {
        return Stream.of(source, target)
                .flatMap(side -> present.stream().filter(side::contains).limit(1))
                .toList();
    }

    static InputException mismatch(Path file, String present, Sides wanted) {
        String languages = Stream.of(wanted.sourceLanguage(), wanted.targetLanguage())
                .filter(Languages::isCode)
                .collect(Collectors.joining(" and "));
        return new InputException(
                SourceLocation.of(file),
                "The file has no pairs in " + languages + "; its languages are " + present + ".",
                "Use another file, or name two of these with --languages.");
    }

    private static String onlyOther(Collection<String> present, String taken) {
        List<String> others = present.stream()
                .filter(code -> Languages.isCode(code) && !Languages.same(code, taken))
                .toList();
        boolean single = others.stream().map(Languages::language).distinct().count() == 1;
        return single ? Languages.language(others.get(0)) : "";
    }

    /** Any region will do, unless the wanted one is there or the two sides are variants of one language. */
    private static Set<String> matching(Collection<String> present, String wanted, String otherSide) {
        Set<String> exact = present.stream()
                .filter(code -> Languages.hasVariant(code, wanted))
                .collect(Collectors.toSet());
        if (!exact.isEmpty()) {
            return exact;
        }
        return present.stream()
                .filter(code -> Languages.same(code, wanted) && !Languages.hasVariant(code, otherSide))
                .filter(code -> !Languages.identical(code, otherSide))
                .collect(Collectors.toSet());
    }
}
