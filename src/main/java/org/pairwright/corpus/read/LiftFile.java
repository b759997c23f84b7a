package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.Progress;
import org.pairwright.source.XmlElement;

/** A lexicon in LIFT, as FieldWorks, WeSay and ELAN write it. Each sense gives its headword with each of its glosses. */
final class LiftFile implements TermSource {
    private static final Pattern AFFIX = Pattern.compile("(?i).*(fix|fixing interfix)");
    /** Writing systems that are no spelling. */
    private static final Pattern UNWRITTEN = Pattern.compile("(?i).*-(fonipa|audio|zxxx)\\b.*");
    /** Glosses such as {@code -PL}, {@code 1SG} and {@code go.PST}. */
    private static final Pattern GRAMMATICAL =
            Pattern.compile("[-=].*|.*[-=]|[123](?i:sg|pl|du|[sp])\\b.*|.*\\p{L}[.:]\\d?\\p{Lu}{2,}.*");
    /** A gloss is one word, so linguists write {@code go.up} or {@code go_up}. */
    private static final Pattern JOINT =
            Pattern.compile("_|(?<=\\p{Ll}{2})\\.(?=\\p{Ll})|(?<=\\p{Ll})\\.(?=\\p{Ll}{2})");

    private static final Pattern GENDER_FEATURE = Pattern.compile("(?i)\\bgen(?:der)?:(\\w+)");
    private static final int WORDS_OF_TRANSLATION = 3;

    private record Word(String text, Optional<Skipped.Reason> skip) {
        static final Word NONE = new Word("", Optional.empty());
    }

    private final Path path;
    private final List<XmlElement> entries;

    LiftFile(XmlElement root) {
        path = root.at().file();
        entries = Markup.children(root, "entry").stream()
                .filter(entry -> entry.attribute("dateDeleted") == null)
                .toList();
    }

    @Override
    public List<String> languages() {
        return Stream.concat(
                        entries.stream().flatMap(LiftFile::headwords),
                        entries.stream().flatMap(LiftFile::meanings))
                .map(LiftFile::language)
                .filter(code ->
                        Languages.isCode(code) && !UNWRITTEN.matcher(code).matches())
                .distinct()
                .toList();
    }

    @Override
    public Terms terms(Sides sides, Predicate<String> isCategory) {
        List<String> present = languages();
        LanguageChoice choice =
                present.size() > 1 ? LanguageChoice.of(path, present, "", sides) : withoutCodes(present, sides);
        List<Term> rows = new ArrayList<>();
        for (XmlElement entry : entries) {
            Progress.stopIfCancelled();
            Entry reader = new Entry(entry, choice, rows);
            List<XmlElement> senses = Markup.children(entry, "sense");
            (senses.isEmpty() ? List.of(entry) : senses).forEach(sense -> reader.add(sense, Optional.empty()));
        }
        return new Terms(rows, List.of(), present.size() > 1 ? choice.firstOf(present) : List.of(), !present.isEmpty());
    }

    /** ELAN may give the headwords a name for their language, and the glosses nothing. */
    private LanguageChoice withoutCodes(List<String> present, Sides sides) {
        String head = entries.stream()
                .flatMap(LiftFile::headwords)
                .map(LiftFile::language)
                .findFirst()
                .orElse("");
        String gloss = entries.stream()
                .flatMap(LiftFile::meanings)
                .map(LiftFile::language)
                .findFirst()
                .orElse("");
        Direction.Way way = Direction.of(head, gloss, sides).way();
        if (!entries.isEmpty() && (way == Direction.Way.NEITHER || head.equals(gloss))) {
            throw LanguageChoice.mismatch(path, present.isEmpty() ? "not named" : present.get(0), sides);
        }
        return way == Direction.Way.FORWARD
                ? new LanguageChoice(Set.of(head), Set.of(gloss))
                : new LanguageChoice(Set.of(gloss), Set.of(head));
    }

    private static final class Entry {
        private final LanguageChoice choice;
        private final List<Term> rows;
        private final Optional<String> source;
        private final Optional<String> target;
        private final boolean isAffix;

        Entry(XmlElement entry, LanguageChoice choice, List<Term> rows) {
            this.choice = choice;
            this.rows = rows;
            source = texts(headwords(entry), choice.source()).findFirst();
            target = texts(headwords(entry), choice.target()).findFirst();
            isAffix = Markup.children(entry, "trait").stream()
                    .anyMatch(trait -> Table.key(trait.attribute("name", "")).equals("morphtype")
                            && AFFIX.matcher(trait.attribute("value", "")).matches());
        }

        void add(XmlElement sense, Optional<XmlElement> inherited) {
            Optional<XmlElement> grammar = Markup.children(sense, "grammatical-info").stream()
                    .findFirst()
                    .or(() -> inherited);
            String category = grammar.map(info -> info.attribute("value", "")).orElse("");
            String gender = grammar.map(LiftFile::gender).orElse("");
            List<XmlElement> subsenses = Markup.children(sense, "subsense");
            List<Word> targets = words(target, gender, sense, choice.target());
            for (Word from : words(source, gender, sense, choice.source())) {
                for (Word to : targets) {
                    Term term = Term.of(sense.at(), from.text(), to.text(), category);
                    Optional<Skipped.Reason> skip = isAffix
                            ? Optional.of(Skipped.Reason.AFFIX)
                            : from.skip().or(to::skip);
                    // A sense may only gather its subsenses.
                    if (subsenses.isEmpty() || term.skip().isEmpty()) {
                        rows.add(skip.map(term::skipped).orElse(term));
                    }
                }
                MemoryNeed.TRANSLATING.require(sense.at().file(), 0, rows.size());
            }
            subsenses.forEach(subsense -> add(subsense, grammar));
        }
    }

    /** The headword if it is in that language; else the glosses, the reversal entries or the definition. */
    private static List<Word> words(Optional<String> headword, String gender, XmlElement sense, Set<String> languages) {
        if (headword.isPresent()) {
            return List.of(new Word(Term.withGender(headword.get(), gender), Optional.empty()));
        }
        List<Word> words = Stream.concat(
                        texts(Markup.children(sense, "gloss").stream(), languages),
                        texts(forms(sense, "reversal"), languages))
                .map(gloss -> GRAMMATICAL.matcher(gloss).matches()
                        ? new Word(gloss, Optional.of(Skipped.Reason.AFFIX))
                        : new Word(JOINT.matcher(gloss).replaceAll(" "), Optional.empty()))
                .distinct()
                .toList();
        return !words.isEmpty()
                ? words
                : List.of(texts(forms(sense, "definition"), languages)
                        .findFirst()
                        .map(LiftFile::definition)
                        .orElse(Word.NONE));
    }

    /** WeSay keeps a word's plain meaning as its definition. */
    private static Word definition(String text) {
        boolean isLong = Stream.of(text.split("[,;]", -1))
                .anyMatch(part -> part.strip().split(" ", -1).length > WORDS_OF_TRANSLATION);
        return new Word(text, isLong ? Optional.of(Skipped.Reason.DEFINITION) : Optional.empty());
    }

    private static String gender(XmlElement grammar) {
        return Markup.children(grammar, "trait").stream()
                .flatMap(trait -> Table.key(trait.attribute("name", "")).endsWith("gender")
                        ? Stream.of(trait.attribute("value", ""))
                        : GENDER_FEATURE
                                .matcher(trait.attribute("value", ""))
                                .results()
                                .map(found -> found.group(1)))
                .findFirst()
                .orElse("");
    }

    /** The citation form comes first, as the lexical unit may be a bare stem. */
    private static Stream<XmlElement> headwords(XmlElement entry) {
        return Stream.concat(forms(entry, "citation"), forms(entry, "lexical-unit"));
    }

    private static Stream<XmlElement> meanings(XmlElement holder) {
        return holder.children().stream().flatMap(child -> switch (Markup.name(child)) {
            case "sense", "subsense" -> meanings(child);
            case "gloss" -> Stream.of(child);
            case "reversal", "definition" -> Markup.children(child, "form").stream();
            default -> Stream.empty();
        });
    }

    private static Stream<XmlElement> forms(XmlElement holder, String field) {
        return Markup.children(holder, field).stream().flatMap(each -> Markup.children(each, "form").stream());
    }

    private static Stream<String> texts(Stream<XmlElement> forms, Set<String> languages) {
        return forms.filter(form -> languages.contains(language(form)))
                .map(form -> Cells.tidy(Markup.text(form, "text")))
                .filter(text -> !text.isEmpty());
    }

    private static String language(XmlElement form) {
        return form.attribute("lang", "");
    }
}
