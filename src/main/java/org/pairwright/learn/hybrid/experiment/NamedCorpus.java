package org.pairwright.learn.hybrid.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.pair.effect.CorpusChoice;

/** A choice of corpus in the form in which a design stores it. */
public record NamedCorpus(List<String> files, List<String> moreReferences, Sides sides, Encodings encodings) {
    public NamedCorpus {
        files = List.copyOf(files);
        moreReferences = List.copyOf(moreReferences);
        encodings = Encodings.orNone(encodings);
        Objects.checkIndex(0, files.size());
    }

    public static NamedCorpus of(CorpusChoice choice) {
        return new NamedCorpus(
                Extras.namesOf(choice.files()),
                Extras.namesOf(choice.moreReferences()),
                choice.sides(),
                choice.encodings());
    }

    NamedCorpus renamed(UnaryOperator<String> name) {
        return new NamedCorpus(
                files.stream().map(name).toList(),
                moreReferences.stream().map(name).toList(),
                sides,
                encodings);
    }

    public CorpusChoice choice() {
        return new CorpusChoice(
                files.stream().map(Path::of).toList(),
                moreReferences.stream().map(Path::of).toList(),
                sides,
                false,
                encodings);
    }
}
