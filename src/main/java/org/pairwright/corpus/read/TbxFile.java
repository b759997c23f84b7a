package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** A term base: TBX of 2008 or 2019, in either style, and TBX-Min. Each term goes with each of its concept's translations. */
final class TbxFile implements TermSource {
    private static final Set<String> CONCEPTS = Set.of("termEntry", "conceptEntry", "entry");
    private static final Set<String> LANGUAGES = Set.of("langSet", "langSec", "langGroup");
    private static final Set<String> TERMS = Set.of("tig", "ntig", "termSec", "termGroup");
    private static final Set<String> GROUPS = Set.of("termGrp", "termNoteGrp", "descripGrp", "adminGrp");
    private static final Pattern CATEGORY = Pattern.compile("partofspeech|pos");
    private static final Pattern GENDER = Pattern.compile("(grammatical)?gender");
    private static final Pattern STATUS = Pattern.compile("(administrative|usage|term)?status|normativeauthorization");
    private static final Pattern NOT_TO_USE =
            Pattern.compile("(deprecated|superseded|notrecommended|obsolete|forbidden).*");

    /** The most that one concept has in a language. */
    private static final int MOST_TERMS = 100;

    private record Word(SourceLocation at, String text, String category, String status) {}

    private final Path path;
    private final List<XmlElement> concepts = new ArrayList<>();

    TbxFile(XmlElement root) {
        path = root.at().file();
        gather(root);
    }

    @Override
    public List<String> languages() {
        return concepts.stream()
                .flatMap(concept -> among(concept, LANGUAGES))
                .map(TbxFile::language)
                .filter(Languages::isCode)
                .distinct()
                .toList();
    }

    @Override
    public Terms terms(Sides sides, Predicate<String> isCategory) {
        List<String> present = languages();
        if (present.isEmpty()) {
            return new Terms(List.of(), List.of(), List.of(), true);
        }
        LanguageChoice choice = LanguageChoice.of(path, present, "", sides);
        List<Term> rows = new ArrayList<>();
        for (XmlElement concept : concepts) {
            Progress.stopIfCancelled();
            List<Word> targets = words(concept, choice.target());
            for (Word source : words(concept, choice.source())) {
                targets.forEach(target -> rows.add(term(concept, source, target)));
            }
            MemoryNeed.TRANSLATING.require(path, 0, rows.size());
        }
        return new Terms(rows, List.of(), choice.firstOf(present), true);
    }

    /** A deprecated source is still met in texts, so it needs its translation. */
    private static Term term(XmlElement concept, Word source, Word target) {
        Term term = Term.of(
                source.text().isEmpty() ? concept.at() : source.at(),
                source.text(),
                target.text(),
                source.category().isEmpty() ? target.category() : source.category());
        return NOT_TO_USE.matcher(target.status()).matches() ? term.skipped(Skipped.Reason.DEPRECATED) : term;
    }

    private void gather(XmlElement element) {
        if (CONCEPTS.contains(Markup.name(element))) {
            concepts.add(element);
        } else {
            element.children().forEach(this::gather);
        }
    }

    /** The preferred ones first; an empty one if there is none. */
    private static List<Word> words(XmlElement concept, Set<String> languages) {
        List<Word> words = among(concept, LANGUAGES)
                .filter(section -> languages.contains(language(section)))
                .flatMap(section -> among(section, TERMS).map(term -> word(concept, section, term)))
                .sorted(Comparator.comparing(word -> !word.status().startsWith("preferred")))
                .toList();
        if (words.size() > MOST_TERMS) {
            throw new InputException(
                    concept.at(),
                    "This concept has more than " + MOST_TERMS + " terms in one language.",
                    "Give each concept an entry of its own.");
        }
        return words.isEmpty() ? List.of(new Word(concept.at(), "", "", "")) : words;
    }

    private static Word word(XmlElement concept, XmlElement section, XmlElement term) {
        String text = fields(term)
                .filter(field -> Markup.name(field).equals("term"))
                .map(Markup::text)
                .findFirst()
                .orElse("");
        String category = Stream.of(term, section, concept)
                .map(holder -> field(holder, CATEGORY))
                .filter(value -> !value.isEmpty() && !value.equalsIgnoreCase("other"))
                .findFirst()
                .orElse("");
        return new Word(
                term.at(), Term.withGender(text, field(term, GENDER)), category, Table.key(field(term, STATUS)));
    }

    /** One style names a field in its {@code type}, and the other by its element. */
    private static String field(XmlElement holder, Pattern name) {
        return fields(holder)
                .filter(field -> name.matcher(Table.key(field.attribute("type", Markup.name(field))))
                        .matches())
                .map(field -> Markup.text(field).strip())
                .findFirst()
                .orElse("");
    }

    private static Stream<XmlElement> fields(XmlElement holder) {
        return holder.children().stream()
                .flatMap(child -> GROUPS.contains(Markup.name(child)) ? fields(child) : Stream.of(child));
    }

    private static Stream<XmlElement> among(XmlElement parent, Set<String> names) {
        return parent.children().stream().filter(child -> names.contains(Markup.name(child)));
    }

    private static String language(XmlElement section) {
        return section.attribute("xml:lang", section.attribute("lang", ""));
    }
}
