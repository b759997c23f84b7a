package org.pairwright.pair.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.XmlElement;

/** What a linguist who adds words by hand needs of a mode's dictionaries, beside {@link EntryFiles#edit}. Threads may share it. */
public final class WordFiles {
    private final EntryFiles files;
    private final Optional<String> reverseMode;

    public WordFiles(EntryFiles files) {
        this.files = files;
        reverseMode = DictionarySharing.modes(files.mode(), StageRole.BILINGUAL, false).stream()
                .findFirst();
    }

    /** The translation mode that reads the bilingual dictionary the other way. */
    public Optional<String> reverseMode() {
        return reverseMode;
    }

    /** The bilingual dictionary as that mode reads it. */
    public Optional<Lexicon> reverseBilingual() {
        return reverseMode
                .flatMap(name -> DictionarySharing.compilation(files.mode(), name, StageRole.BILINGUAL))
                .map(recipe -> Dictionary.of(DixCompiler.compile(bilingual().root(), DixOptions.parse(recipe.options()))
                                .dictionary())
                        .lexicon());
    }

    public List<Additions.Variant> variants() {
        return bilingual()
                .entries()
                .all()
                .flatMap(WordFiles::variantsOf)
                .distinct()
                .sorted(Comparator.comparing(Additions.Variant::attribute).thenComparing(Additions.Variant::name))
                .toList();
    }

    /** Whether the word's translation depends on the variant. */
    public boolean varies(NewWord source) {
        return bilingual().entriesOf(source.lemma(), source.category()).stream()
                .flatMap(WordFiles::variantsOf)
                .findAny()
                .isPresent();
    }

    /** The dictionary's own paradigms that a new word would get; empty where it would get none. */
    public Optional<String> paradigmFor(StageRole stage, NewWord word) {
        return files.path(stage)
                .map(file -> files.dictionary(stage).word(word, "", false))
                .filter(snippet -> snippet.paradigms().isEmpty())
                .map(snippet -> DixMarkup.parse(snippet.entries().get(0)).children("par"))
                .flatMap(paradigms -> paradigms.stream()
                        .map(each -> each.attribute("n", ""))
                        .reduce((one, next) -> one + " + " + next));
    }

    /** Adds one form to the analyser or the generator, for this direction only. */
    public PairEdit form(StageRole stage, WordForm form) {
        DixEdit edit = files.edit(stage);
        edit.add(
                files.dictionary(stage).listed(Reading.parse(form.lexical()).lemma(), List.of(form), "", false),
                EntryPlace.AMONG_ALL);
        return edit.edit();
    }

    /** Adds bilingual entries for this mode. */
    public PairEdit translations(List<Additions.Translation> added) {
        DixEdit edit = files.edit(StageRole.BILINGUAL);
        edit.addTranslations(added, "", oneWay(added, Optional.empty()));
        return edit.edit();
    }

    /** Entries need no restriction where no mode reads them the other way. */
    public Additions.Scope oneWay(List<Additions.Translation> added, Optional<Additions.Variant> variant) {
        return new Additions.Scope(false, reverseMode.isPresent() ? List.of() : added, variant);
    }

    private static Stream<Additions.Variant> variantsOf(XmlElement entry) {
        return DixEntries.VARIANT_ATTRIBUTES.stream()
                .flatMap(attribute -> Stream.of(entry.attribute(attribute, "").split(" ", 0))
                        .filter(name -> !name.isEmpty())
                        .map(name -> new Additions.Variant(attribute, name)));
    }

    private DixFile bilingual() {
        return files.dictionary(StageRole.BILINGUAL);
    }
}
