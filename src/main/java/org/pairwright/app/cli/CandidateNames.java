package org.pairwright.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.review.Candidate;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;
import org.pairwright.source.Suggestions;

/** Finds the candidates that a command line names. */
final class CandidateNames {
    private CandidateNames() {}

    /** The candidates with these ids, these source words in any case, or these {@code source=target}. */
    static List<Candidate> named(List<String> names, List<Candidate> all) {
        Map<String, List<Candidate>> found = new HashMap<>();
        names.forEach(name -> found.put(plain(name), new ArrayList<>()));
        for (Candidate candidate : names.isEmpty() ? List.<Candidate>of() : all) {
            List<String> cells = candidate.proposal().cells();
            Stream.of(
                            String.valueOf(candidate.id()),
                            cells.get(0),
                            cells.stream().limit(2).collect(Collectors.joining("=")))
                    .flatMap(name -> Stream.ofNullable(found.get(plain(name))))
                    .forEach(list -> list.add(candidate));
        }
        return names.stream()
                .flatMap(name -> Optional.ofNullable(found.get(plain(name)))
                        .filter(list -> !list.isEmpty())
                        .orElseThrow(() -> unknown(name, all))
                        .stream())
                .distinct()
                .toList();
    }

    static Candidate one(String name, List<Candidate> all) {
        List<Candidate> found = named(List.of(name), all);
        if (found.size() > 1) {
            throw new InputException(
                    "\"" + name + "\" names " + found.size() + " candidates.",
                    found.stream()
                            .limit(5)
                            .map(each -> each.id() + " for " + each.proposal().readable())
                            .collect(Collectors.joining(", ", "Give an id: ", ".")));
        }
        return found.get(0);
    }

    private static String plain(String name) {
        return Accents.composed(name).replace("#", "").toLowerCase(Locale.ROOT);
    }

    private static InputException unknown(String name, List<Candidate> all) {
        List<String> words = all.stream()
                .map(candidate -> candidate.proposal().cells().get(0))
                .toList();
        return new InputException(
                "There is no candidate \"" + name + "\".",
                Suggestions.didYouMean(name, words, "Give an id or a source word from pairwright entries list."));
    }
}
