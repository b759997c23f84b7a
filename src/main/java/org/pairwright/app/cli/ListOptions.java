package org.pairwright.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.CandidateList;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Chooses among the lists of candidates, with an option for each. Fragments are left out unless they are asked for. */
final class ListOptions {
    private final Map<CandidateList, OptionSpec> options = new LinkedHashMap<>();

    @Spec
    void addTo(CommandSpec command) {
        for (CandidateList list : CandidateKinds.LISTS) {
            OptionSpec option = OptionSpec.builder("--" + list.title().toLowerCase(Locale.ROOT))
                    .type(boolean.class)
                    .initialValue(false)
                    .description("Only this list. " + list.description())
                    .build();
            options.put(list, option);
            command.addOption(option);
        }
    }

    boolean isGiven() {
        return options.values().stream().anyMatch(OptionSpec::<Boolean>getValue);
    }

    List<CandidateList> chosen() {
        return options.entrySet().stream()
                .filter(each -> isGiven()
                        ? each.getValue().<Boolean>getValue()
                        : !each.getKey().equals(CandidateList.FRAGMENTS))
                .map(Map.Entry::getKey)
                .toList();
    }
}
