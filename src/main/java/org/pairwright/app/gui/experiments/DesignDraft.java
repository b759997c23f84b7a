package org.pairwright.app.gui.experiments;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.experiment.Design;
import org.pairwright.learn.hybrid.experiment.NamedCorpus;
import org.pairwright.source.InputException;

/** An experiment's design as the user is filling it in. */
final class DesignDraft {
    private static final List<Strategy> USUAL = List.of(Strategy.DEFAULT, Strategy.PHRASE_RULES);

    final ObjectProperty<Optional<NamedCorpus>> corpus = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Design.Domain> domains = FXCollections.observableArrayList();
    final StringProperty sizes = new SimpleStringProperty("");
    /** Whether each is ticked. The baseline runs in any case. */
    final Map<Strategy, BooleanProperty> strategies = new EnumMap<>(Strategy.class);

    /** The form has no controls for these, but keeps what the command line set. */
    private Extras extras = Extras.NONE;

    private Design.Effort effort = Design.Effort.USUAL;

    DesignDraft() {
        for (Strategy strategy : EnumSet.complementOf(EnumSet.of(Strategy.BASELINE))) {
            strategies.put(strategy, new SimpleBooleanProperty(USUAL.contains(strategy)));
        }
    }

    void show(Optional<Design> design) {
        corpus.set(design.map(Design::corpus));
        domains.setAll(design.map(Design::domains).orElse(List.of()).stream()
                .filter(domain -> !domain.equals(Design.Domain.heldOut(null)))
                .toList());
        sizes.set(design.map(Design::sizes).orElse(List.of()).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" ")));
        List<Strategy> ticked = design.map(Design::strategies).orElse(USUAL);
        strategies.forEach((strategy, isTicked) -> isTicked.set(ticked.contains(strategy)));
        extras = design.map(Design::extras).orElse(Extras.NONE);
        effort = design.map(Design::effort).orElse(Design.Effort.USUAL);
    }

    /** Throws an {@link InputException} that says what is missing. */
    Design design(String mode) {
        NamedCorpus chosen = corpus.get()
                .orElseThrow(() -> new InputException("The experiment has no corpus.", "Choose one to train on."));
        List<Strategy> ticked = strategies.entrySet().stream()
                .filter(each -> each.getValue().get())
                .map(Map.Entry::getKey)
                .toList();
        return new Design(mode, chosen, parsedSizes(), ticked, List.copyOf(domains), extras, effort);
    }

    /** A comma or full stop before exactly three digits groups thousands, as the table prints them. */
    private List<Integer> parsedSizes() {
        List<Integer> parsed = new ArrayList<>();
        for (String size : sizes.get()
                .replaceAll("(?<=(?<!\\d)\\d{1,3})[,.](?=\\d{3}(?!\\d))", "")
                .split("[\\s,;]+", 0)) {
            if (size.matches("\\d{1,9}")) {
                parsed.add(Integer.parseInt(size));
            } else if (!size.isEmpty()) {
                throw new InputException(
                        "\"" + size + "\" is not a number of sentence pairs.", "Give sizes such as 2000 10000.");
            }
        }
        return parsed;
    }
}
