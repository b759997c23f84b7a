package org.pairwright.pair.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** The entries that give a word or a translation in a mode's editable dictionaries, and the edits that change them. */
public final class SourceEntries {
    /** Room for a verb with all its enclitics. */
    private static final int MOST_FORMS = 50_000;

    /** A bilingual entry as this mode reads it, whether it uses it or not. A reading's first tag is its category. */
    public record BilingualEntry(XmlElement element, Reading source, Reading target) {}

    private final EntryFiles files;
    private final Once<List<BilingualEntry>> bilingual = new Once<>(this::readBilingual);

    public SourceEntries(EntryFiles files) {
        this.files = files;
    }

    /** Whether the stage's source is all of its dictionary, and not additions to a compiled one. */
    public boolean isWhole(StageRole stage) {
        return file(stage).filter(file -> !file.isLayer()).isPresent();
    }

    /** The analyser's or the generator's entries for the word, in use or not. */
    public List<XmlElement> entriesOf(StageRole stage, String lemma, String category) {
        return file(stage).map(file -> file.entriesOf(lemma, category)).orElse(List.of());
    }

    public List<BilingualEntry> bilingualEntries() {
        return bilingual.get();
    }

    /** The words of the analyser's source that it leaves to the other direction. */
    public Stream<Reading> unusedSourceWords() {
        return file(StageRole.ANALYSIS).stream()
                .flatMap(file -> file.entries()
                        .all()
                        .filter(entry -> isKeptToOtherWay(StageRole.ANALYSIS, entry))
                        .map(entry -> withCategory(file, entry, DixEntries.RIGHT, file.lemmaOf(entry))));
    }

    public boolean isInUse(StageRole stage, XmlElement entry) {
        return files.dictionary(stage).compiles(entry);
    }

    /** Whether nothing but its {@code r} keeps the entry out. */
    public boolean isKeptToOtherWay(StageRole stage, XmlElement entry) {
        return !isInUse(stage, entry) && isInUse(stage, entry.withAttribute("r", null));
    }

    /** What the entries give, or would give. For bilingual ones, the surface is the left side. */
    public List<WordForm> formsOf(StageRole stage, List<XmlElement> entries) {
        return entries.stream()
                .flatMap(entry -> files.dictionary(stage).paradigms().formsOf(entry, MOST_FORMS).stream())
                .distinct()
                .toList();
    }

    public PairEdit delete(StageRole stage, List<XmlElement> entries) {
        return rewrite(stage, entries, entry -> List.of(), List.of());
    }

    /** Leaves the entries to the other direction. One that serves only this direction is commented out. */
    public PairEdit switchOff(StageRole stage, List<XmlElement> entries) {
        return rewrite(
                stage,
                entries,
                entry -> entry.element().attribute("r") == null
                        ? List.of(keptToOtherWay(stage, entry))
                        : List.of(
                                entry.text().contains("--")
                                        ? XmlText.withAttribute(entry.text(), "i", "yes")
                                        : "<!-- " + entry.text() + " -->"),
                List.of());
    }

    public PairEdit switchOn(StageRole stage, List<XmlElement> entries) {
        return rewrite(stage, entries, entry -> List.of(XmlText.withAttribute(entry.text(), "r", null)), List.of());
    }

    /** Writes the word in the place of its entries, or by the alphabet if it has none. */
    public PairEdit replaceWord(StageRole stage, List<XmlElement> old, NewWord word, boolean isBothWays) {
        DixFile file = files.dictionary(stage);
        if (old.isEmpty()) {
            DixEdit edit = files.edit(stage);
            edit.addWord(word, "", isBothWays, EntryPlace.AMONG_ALL);
            return edit.edit();
        }
        Snippet snippet = file.word(word, "", true);
        XmlElement first = Collections.min(
                old,
                Comparator.comparing((XmlElement entry) -> !variantOf(entry).isEmpty())
                        .thenComparing(entry -> entry.attribute("r") != null));
        // Listed forms with two spellings would make the other direction generate both.
        boolean staysOpen = first.attribute("r") == null
                && (file.isLayer()
                        || !snippet.borrowed().isEmpty()
                        || !word.alike().isEmpty()
                        || word.hasOneSpellingEach());
        List<String> entries = snippet.entries().stream()
                .map(entry -> XmlText.withAttribute(entry, "r", staysOpen ? null : file.direction()))
                .toList();
        return rewrite(
                stage,
                old,
                entry -> replacement(stage, entry, entry.element().equals(first) ? entries : List.of(), !staysOpen),
                List.of(snippet));
    }

    /**
     * Writes bilingual entries in the place of others, once for each variant that those are for.
     *
     * @param back see {@link Additions.Scope}
     * @param keepsOtherWay whether the old entries go on serving the other direction
     */
    public PairEdit replaceTranslations(
            List<XmlElement> old,
            List<Additions.Translation> forth,
            List<Additions.Translation> back,
            boolean keepsOtherWay) {
        Snippet snippet = files.dictionary(StageRole.BILINGUAL)
                .translations(forth, "", new Additions.Scope(false, back, Optional.empty()));
        if (old.isEmpty()) {
            DixEdit edit = files.edit(StageRole.BILINGUAL);
            edit.add(snippet, EntryPlace.AMONG_ALL);
            return edit.edit();
        }
        Set<List<String>> variants = new HashSet<>();
        return rewrite(
                StageRole.BILINGUAL,
                old,
                entry -> replacement(
                        StageRole.BILINGUAL,
                        entry,
                        variants.add(variantOf(entry.element())) ? snippet.entries() : List.of(),
                        keepsOtherWay),
                List.of(snippet));
    }

    private List<String> replacement(StageRole stage, MarkedElement old, List<String> entries, boolean keepsOtherWay) {
        boolean servesOtherWay =
                !files.dictionary(stage).direction().equals(old.element().attribute("r"));
        return Stream.concat(
                        entries.stream().map(entry -> inPlaceOf(old, entry, stage)),
                        keepsOtherWay && servesOtherWay ? Stream.of(keptToOtherWay(stage, old)) : Stream.empty())
                .toList();
    }

    /** The new entry takes the old one's author, comment, variant and layout. */
    private static String inPlaceOf(MarkedElement old, String entry, StageRole stage) {
        XmlElement parsed = DixMarkup.parse(entry);
        String text = "<e" + XmlText.attributesOf(old.text())
                + entry.substring("<e".length() + XmlText.attributesOf(entry).length());
        if (!Objects.equals(parsed.attribute("r"), old.element().attribute("r"))) {
            text = XmlText.withAttribute(text, "r", parsed.attribute("r"));
        }
        if (parsed.attribute("lm") != null
                && !parsed.attribute("lm", "").equals(old.element().attribute("lm"))) {
            text = XmlText.withAttribute(text, "lm", parsed.attribute("lm"));
        } else if (stage == StageRole.BILINGUAL
                && DixMarkup.lemma(old.element(), DixEntries.LEFT)
                        .equals(old.element().attribute("lm"))) {
            text = XmlText.withAttribute(text, "lm", DixMarkup.lemma(parsed, DixEntries.LEFT));
        }
        return EntryPlacement.laidOut(text, old.text());
    }

    private String keptToOtherWay(StageRole stage, MarkedElement entry) {
        String other = files.dictionary(stage).direction().equals("LR") ? "RL" : "LR";
        if (other.equals(entry.element().attribute("r"))) {
            return entry.text();
        }
        // Where the file keeps room for the attribute, the entry's parts stay in their columns.
        return XmlText.withAttribute(entry.text(), "r", other).replaceFirst("^([^>]*>) {7}", "$1");
    }

    private PairEdit rewrite(
            StageRole stage,
            List<XmlElement> entries,
            Function<MarkedElement, List<String>> change,
            List<Snippet> needed) {
        if (entries.isEmpty()) {
            return PairEdit.NONE;
        }
        DixFile file = files.dictionary(stage);
        ElementChanges changes = new ElementChanges(file.path(), file.xml());
        entries.forEach(entry -> changes.replace(entry, change));
        return changes.edit(text -> {
            DixText defined = new DixText(text);
            defined.define(needed);
            return defined.text();
        });
    }

    private static List<String> variantOf(XmlElement entry) {
        return DixEntries.VARIANT_ATTRIBUTES.stream()
                .filter(name -> entry.attribute(name) != null)
                .map(name -> name + "=" + entry.attribute(name))
                .toList();
    }

    private List<BilingualEntry> readBilingual() {
        return file(StageRole.BILINGUAL).stream()
                .flatMap(file -> file.entries()
                        .all()
                        .map(entry -> new BilingualEntry(
                                entry, side(file, entry, file.sourceSide()), side(file, entry, file.targetSide()))))
                .toList();
    }

    private static Reading side(DixFile file, XmlElement entry, String side) {
        Reading written = Reading.parse(DixMarkup.side(entry, side));
        return written.tags().isEmpty() ? withCategory(file, entry, side, written.lemma()) : written;
    }

    private static Reading withCategory(DixFile file, XmlElement entry, String side, String lemma) {
        return new Reading(
                Reading.Mark.NONE,
                List.of(new Reading.Morpheme(lemma, List.of(file.entries().categoryOf(entry, side)))));
    }

    private Optional<DixFile> file(StageRole stage) {
        return files.path(stage).map(path -> files.dictionary(stage));
    }
}
