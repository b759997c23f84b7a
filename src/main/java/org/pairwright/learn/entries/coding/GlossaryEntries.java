package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.DETERMINER;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.read.Term;
import org.pairwright.corpus.read.Terms;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.review.Glossary;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.pair.effect.SideCheck;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/** Makes entries of a glossary's rows, whose words may be written as dictionaries print them. */
final class GlossaryEntries {
    private static final int MOST_OF_ONE_ROW = 36;

    /** One language's means of reading a cell. */
    private record Side(Language language, LeadingWords leading, GlossaryCell cells) {}

    /** One word with one translation, and the category that was said or is implied. */
    private record Wording(String source, String target, List<String> tags) {}

    private final EntryParser parser;
    private final Categories categories;
    private final CategoryGuess guess;
    private final Side source;
    private final Side target;
    private final Optional<String> verb;
    private final Set<String> sourceMarkers = new HashSet<>();
    private final Set<String> targetMarkers = new HashSet<>();

    GlossaryEntries(LoadedPair pair) {
        parser = pair.wording();
        categories = pair.vocabulary().categories();
        guess = new CategoryGuess(pair.vocabulary());
        source = side(pair, pair.source(), Bilingual.WordPair::source);
        target = side(pair, pair.target(), Bilingual.WordPair::target);
        verb = pair.vocabulary().bilingual().categories().stream()
                .filter(pair.source().grammar()::takesQueue)
                .max(Comparator.naturalOrder());
    }

    private Side side(LoadedPair pair, Language language, Function<Bilingual.WordPair, String> lemma) {
        LeadingWords leading = new LeadingWords(
                language, pair.vocabulary().bilingual().pairs(DETERMINER).map(lemma));
        return new Side(language, leading, new GlossaryCell(language, categories, leading));
    }

    /** The default category, which may be blank, is for rows that have none and whose words allow it. */
    Glossary read(GlossaryFile file, Sides sides, String defaultCategory, SideCheck check, Progress progress) {
        List<String> byDefault = categories.read(defaultCategory);
        Terms given = file.terms(sides, categories::isNamedBy);
        List<Term> usable =
                given.rows().stream().filter(term -> term.skip().isEmpty()).toList();
        // Sides that are named stay, so that a list of false friends can be read as it stands.
        SideCheck.Order order =
                given.isSettled() ? SideCheck.Order.AS_GIVEN : check.order(usable, Term::source, Term::target);
        Terms terms = order == SideCheck.Order.SWAPPED ? given.turned() : given;
        boolean isCapitalised = 2
                        * usable.stream()
                                .filter(term -> Lemmas.hasCapital(term.source()) && Lemmas.hasCapital(term.target()))
                                .count()
                > usable.size();
        terms.rows().stream().filter(term -> term.skip().isEmpty()).forEach(this::noteMarkers);
        String origin = String.valueOf(file.path().getFileName());
        List<Glossary.Row> rows = new ArrayList<>();
        progress.<Term, List<Glossary.Row>>inBatches(
                "Reading the glossary",
                terms.rows(),
                term -> rows(term, byDefault, isCapitalised, origin),
                batch -> batch.forEach(rows::addAll));
        return new Glossary(
                file.path(),
                terms,
                rows,
                switch (order) {
                    case AS_GIVEN -> List.of();
                    case SWAPPED -> List.of(SideCheck.turned(file.path(), "the pair's dictionaries show"));
                    case DOUBTFUL ->
                        List.of(Diagnostic.warning(
                                SourceLocation.of(file.path()),
                                "Some rows look as if the translation comes first, but too few to tell.",
                                "If it does, say so with --columns."));
                });
    }

    private List<Glossary.Row> rows(Term term, List<String> byDefault, boolean isCapitalised, String origin) {
        if (term.skip().isPresent()) {
            return List.of(new Glossary.Row(
                    term,
                    Optional.empty(),
                    switch (term.skip().get()) {
                        case NO_SOURCE -> "The source word is missing.";
                        case NO_TRANSLATION -> "The target word is missing.";
                        default -> "Skipped: " + term.skip().get().label() + ".";
                    }));
        }
        if (Math.max(term.source().length(), term.target().length()) > 10 * EntryParser.LONGEST) {
            return List.of(new Glossary.Row(term, Optional.empty(), "This is a text, and no word."));
        }
        List<GlossaryCell.Word> sources = source.cells().words(term.source(), term.target());
        List<GlossaryCell.Word> targets = target.cells().words(term.target(), term.source());
        if (sources.size() * targets.size() > MOST_OF_ONE_ROW) {
            return List.of(new Glossary.Row(
                    term,
                    Optional.empty(),
                    "Its lists make more than " + MOST_OF_ONE_ROW + " entries. Give them in several rows."));
        }
        List<Glossary.Row> rows = new ArrayList<>();
        for (GlossaryCell.Word from : sources) {
            for (GlossaryCell.Word to : targets) {
                try {
                    rows.add(row(term, wording(from, to, term.category()), byDefault, isCapitalised, origin));
                } catch (InputException e) {
                    Diagnostic cause = e.diagnostics().get(0);
                    rows.add(
                            new Glossary.Row(term, Optional.empty(), (cause.problem() + " " + cause.remedy()).strip()));
                }
            }
        }
        return rows.stream().distinct().toList();
    }

    private Glossary.Row row(Term term, Wording words, List<String> byDefault, boolean isCapitalised, String origin) {
        List<String> tags = words.tags();
        String remark = "";
        if (tags.isEmpty()) {
            Set<String> possible = parser.possibleCategories(words.source(), words.target());
            if (possible.size() == 1) {
                tags = List.copyOf(possible);
            } else if (!byDefault.isEmpty() && (possible.isEmpty() || possible.contains(byDefault.get(0)))) {
                tags = byDefault;
                remark = Glossary.BY_DEFAULT;
            } else if (possible.isEmpty() && beginsWithVerbs(words)) {
                tags = verb.stream().toList();
                remark = Glossary.GUESSED;
            } else {
                tags = guess.of(words.source(), words.target(), possible, isCapitalised).stream()
                        .toList();
                remark = Glossary.GUESSED;
            }
        }
        return new Glossary.Row(
                term,
                Optional.of(parser.understand(words.source(), words.target(), String.join(".", tags), origin)),
                remark);
    }

    private Wording wording(GlossaryCell.Word from, GlossaryCell.Word to, String category) {
        List<String> sourceTags = categories.read(from.grammar());
        List<String> targetTags = categories.read(to.grammar());
        List<String> tags = Stream.of(
                        categories.read(category),
                        sourceTags.stream().limit(1).toList(),
                        targetTags.stream().limit(1).toList())
                .filter(said -> !said.isEmpty())
                .findFirst()
                .orElse(List.of());
        Wording given = new Wording(from.text(), to.text(), tags);
        Wording bare = withoutArticles(given).or(() -> withoutMarkers(given)).orElse(given);
        if (!bare.tags().equals(List.of(NOUN))) {
            return bare;
        }
        // An entry has one list of tags, which cannot tell two genders apart.
        List<String> genders = Stream.concat(
                        gender(source, from.text(), bare.source(), sourceTags),
                        gender(target, to.text(), bare.target(), targetTags))
                .distinct()
                .toList();
        return genders.size() == 1 ? new Wording(bare.source(), bare.target(), List.of(NOUN, genders.get(0))) : bare;
    }

    /** A noun's gender as its marker or its article says, where the dictionary leaves it open. */
    private Stream<String> gender(Side side, String written, String bare, List<String> marked) {
        List<String> said = marked.stream().filter(categories::isGender).toList();
        Optional<String> ofArticle = side.leading()
                .article(written)
                .filter(split -> !written.equals(bare))
                .flatMap(split -> side.leading().gender(split.first()));
        List<WordForm> known = side.language()
                .lemmaOf(bare, NOUN)
                .map(lemma -> side.language().morphology().forms(lemma, NOUN))
                .orElse(List.of());
        return (said.size() > 1
                        ? Stream.<String>empty()
                        : Stream.concat(said.stream(), ofArticle.stream()).limit(1))
                .filter(gender -> known.isEmpty()
                        ? !bare.contains(" ") || !said.isEmpty()
                        : Lemmas.has(known, gender) && !known.stream().allMatch(form -> Lemmas.hasTag(form, gender)));
    }

    private Optional<Wording> withoutArticles(Wording given) {
        Optional<LeadingWords.Split> from = source.leading().article(given.source());
        Optional<LeadingWords.Split> to = target.leading().article(given.target());
        if ((from.isEmpty() && to.isEmpty())
                || isName(source, given.source(), from)
                || isName(target, given.target(), to)
                || isShared(given, from, to)) {
            return Optional.empty();
        }
        Wording bare = bare(given, from, to);
        if (!given.tags().isEmpty()) {
            return Optional.of(bare).filter(each -> each.tags().get(0).equals(NOUN));
        }
        if (!mayBe(source, bare.source(), NOUN) || !mayBe(target, bare.target(), NOUN)) {
            return Optional.empty();
        }
        return Optional.of(new Wording(bare.source(), bare.target(), List.of(NOUN)));
    }

    /** As "El Salvador", though not "El Coche". */
    private static boolean isName(Side side, String text, Optional<LeadingWords.Split> split) {
        return split.map(LeadingWords.Split::rest)
                .filter(rest -> Character.isUpperCase(text.charAt(0)) && Character.isUpperCase(rest.charAt(0)))
                .filter(rest ->
                        side.language().lemmaOf(Lemmas.lower(rest), NOUN).isEmpty())
                .isPresent();
    }

    /** A first word that the other language has only borrowed, as in "a priori", belongs to the phrase. */
    private static boolean isShared(Wording given, Optional<LeadingWords.Split> from, Optional<LeadingWords.Split> to) {
        return from.isPresent() != to.isPresent()
                && Lemmas.lower(from.isPresent() ? given.target() : given.source())
                        .startsWith(from.or(() -> to).orElseThrow().first() + " ");
    }

    /** A first word marks infinitives if it stands before a verb anywhere in the file. */
    private void noteMarkers(Term term) {
        Progress.stopIfCancelled();
        boolean isSaid = categories.isNamedBy(term.category()) && isVerb(categories.read(term.category()));
        source.leading()
                .marker(term.source())
                .filter(split -> isSaid || isInfinitive(target, term.target()))
                .ifPresent(split -> sourceMarkers.add(split.first()));
        target.leading()
                .marker(term.target())
                .filter(split -> isSaid || isInfinitive(source, term.source()))
                .ifPresent(split -> targetMarkers.add(split.first()));
    }

    private Optional<Wording> withoutMarkers(Wording given) {
        Optional<LeadingWords.Split> from = source.leading().marker(given.source());
        Optional<LeadingWords.Split> to = target.leading().marker(given.target());
        if (verb.isEmpty() || (from.isEmpty() && to.isEmpty())) {
            return Optional.empty();
        }
        if (!given.tags().isEmpty()) {
            return Optional.of(bare(given, from, to)).filter(bare -> isVerb(bare.tags()));
        }
        boolean sourceIsVerb = from.isEmpty() && looksLikeVerb(source, given.source());
        boolean targetIsVerb = to.isEmpty() && looksLikeVerb(target, given.target());
        Wording bare = bare(
                given,
                from.filter(split -> targetIsVerb || sourceMarkers.contains(split.first())),
                to.filter(split -> sourceIsVerb || targetMarkers.contains(split.first())));
        boolean isVerb = !bare.equals(given)
                && mayBeginWithVerb(source, bare.source())
                && mayBeginWithVerb(target, bare.target());
        return isVerb ? Optional.of(new Wording(bare.source(), bare.target(), List.of(verb.get()))) : Optional.empty();
    }

    private boolean isVerb(List<String> tags) {
        return !tags.isEmpty() && source.language().grammar().takesQueue(tags.get(0));
    }

    private boolean isInfinitive(Side side, String text) {
        String first = firstWord(text);
        return verb.flatMap(category -> side.language().lemmaOf(first, category))
                .filter(first::equalsIgnoreCase)
                .isPresent();
    }

    /** For a phrase that the grammar lacks, such as "flatten the curve". */
    private boolean beginsWithVerbs(Wording words) {
        List<List<Reading>> firsts = List.of(
                source.language().readings(firstWord(words.source())),
                target.language().readings(firstWord(words.target())));
        return firsts.stream().anyMatch(readings -> !readings.isEmpty())
                && firsts.stream()
                        .flatMap(List::stream)
                        .allMatch(reading -> isVerb(List.of(reading.category().replaceFirst("\\+.*", ""))))
                && (isInfinitive(source, words.source()) || isInfinitive(target, words.target()));
    }

    private boolean looksLikeVerb(Side side, String text) {
        return isInfinitive(side, text)
                || (side.language().readings(firstWord(text)).isEmpty()
                        && guess.of(side.language(), firstWord(text)).equals(verb));
    }

    /** A new verb is often spelt as a known noun. */
    private boolean mayBeginWithVerb(Side side, String text) {
        return isInfinitive(side, text)
                || side.language().readings(firstWord(text)).stream()
                        .map(Reading::category)
                        .noneMatch(side.language().grammar()::isClosed);
    }

    private static boolean mayBe(Side side, String text, String category) {
        Set<String> possible = EntryParser.categoriesOf(side.language(), text);
        return possible.isEmpty() || possible.contains(category);
    }

    private static Wording bare(Wording given, Optional<LeadingWords.Split> from, Optional<LeadingWords.Split> to) {
        return new Wording(
                from.map(LeadingWords.Split::rest).orElse(given.source()),
                to.map(LeadingWords.Split::rest).orElse(given.target()),
                given.tags());
    }

    private static String firstWord(String text) {
        return text.replaceFirst("[ #,;].*", "");
    }
}
