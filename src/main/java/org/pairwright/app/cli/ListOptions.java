package org.pairwright.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.learn.review.CandidateList;
import picocli.CommandLine.Option;

/** Chooses among entries, selection rules and fragments. Fragments are left out unless they are asked for. */
final class ListOptions {
    @Option(names = "--entries", description = "Dictionary entries. Default: entries and rules.")
    private boolean entries;

    @Option(names = "--rules", description = "Selection rules.")
    private boolean rules;

    @Option(names = "--fragments", description = "Fragments: they may raise BLEU, but are not phrases.")
    private boolean fragments;

    boolean isGiven() {
        return entries || rules || fragments;
    }

    List<CandidateList> chosen() {
        return Stream.of(CandidateList.values())
                .filter(shelf -> switch (shelf) {
                    case ENTRIES -> entries || !isGiven();
                    case RULES -> rules || !isGiven();
                    case FRAGMENTS -> fragments;
                })
                .toList();
    }
}
