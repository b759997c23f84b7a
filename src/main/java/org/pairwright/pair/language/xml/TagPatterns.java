package org.pairwright.pair.language.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.pair.language.StageInput;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;

/** Elements that match a word by a {@code lemma} and by {@code tags} with dots between them. */
public final class TagPatterns {
    private TagPatterns() {}

    /** A warning if no word that can come matches the element. */
    public static Optional<Diagnostic> slipIn(XmlElement item, StageInput input) {
        String written = item.attribute("tags", "");
        String lemma = item.attribute("lemma", "");
        List<String> tags = Stream.of(written.split("\\.", 0))
                .map(tag -> tag.isEmpty() || tag.matches("[+?]") ? "*" : tag)
                .collect(Collectors.toCollection(ArrayList::new));
        Optional<Diagnostic> absent = tags.stream()
                .filter(tag -> !tag.equals("*"))
                .flatMap(tag -> input.absentTag(item.at(), tag, written).stream())
                .findFirst();
        tags.add("");
        // Transfer puts a word in lower case before it compares the lemma.
        boolean mayBeName = lemma.contains("*") || input.hasLemma(LetterCase.upper(lemma));
        return absent.or(() -> input.wrongOrder(item.at(), tags, ".*"))
                .or(() -> mayBeName || written.isEmpty() ? Optional.empty() : input.absentLemma(item.at(), lemma));
    }
}
