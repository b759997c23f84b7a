package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;

/**
 * The bilingual dictionary with both sides inflected. A pair has millions of such entries, so they are made for the
 * words that are asked for: every reading, every translation of it, and every form that agreement could call for.
 */
public final class InflectedDictionary {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int MOST_ENTRIES_A_WORD = 40;

    /**
     * One translation of a surface form.
     *
     * @param reading the source word's analysis, as stream text
     * @param translation what the bilingual dictionary gives for it; empty for a word with clitics
     * @param usual whether it is the dictionary's first translation, in the form that transfer gives it
     */
    public record Entry(String target, String reading, String translation, boolean usual) {}

    /** A stream on its way to becoming an entry. */
    private record Draft(String surface, String reading, String translation, boolean usual, List<Token> tokens) {
        Draft with(List<Token> others) {
            return new Draft(surface, reading, translation, usual, others);
        }
    }

    private final Layout layout;
    private final TargetWords targetWords;
    private final Stretch lookup;
    private final Stretch transfer;
    private final Stretch generation;
    /** Installed programs see several words in one run, so their answers might depend on what was asked first. */
    private final boolean remembers;

    private final Map<String, List<Entry>> known = new ConcurrentHashMap<>();

    InflectedDictionary(Layout layout, TargetWords targetWords) {
        this.targetWords = targetWords;
        this.layout = layout;
        lookup = layout.forSingleWords(layout.analysis() + 1, layout.translated());
        transfer = layout.forSingleWords(layout.translated(), layout.generation());
        generation = layout.between(layout.generation(), layout.steps().size());
        remembers = !transfer.runsOutside();
    }

    /** The entries of each word or multiword; none for one that the pair cannot translate. */
    public Map<String, List<Entry>> entries(Collection<String> surfaces) {
        Map<String, List<Entry>> found = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (String surface : surfaces) {
            List<Entry> entries = known.get(surface);
            if (found.put(surface, entries == null ? List.of() : entries) == null && entries == null) {
                missing.add(surface);
            }
        }
        found.putAll(make(missing));
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        if (remembers) {
            missing.forEach(surface -> known.put(surface, found.getOrDefault(surface, List.of())));
        }
        return found;
    }

    /** The analyser's surface forms, but for those with clitics, which run into millions. None if it runs outside. */
    public Stream<String> surfaces() {
        return layout.lexiconAt(layout.analysis())
                .map(Lexicon::entries)
                .orElseGet(Stream::empty)
                .filter(entry -> !entry.input().isBlank() && !entry.output().contains(">+"))
                .map(entry -> Escapes.unescape(entry.input()))
                .distinct();
    }

    private Map<String, List<Entry>> make(List<String> surfaces) {
        List<Draft> texts = surfaces.stream()
                .map(surface -> new Draft(
                        surface,
                        "",
                        "",
                        true,
                        List.of(new Token(Token.Kind.TEXT, Escapes.escape(surface), Origin.NONE))))
                .toList();
        Stream<Draft> readings = through(layout.between(layout.analysis(), layout.analysis() + 1), texts.stream())
                .flatMap(this::readings);
        Stream<Draft> translations = through(lookup, readings).flatMap(InflectedDictionary::translations);
        Stream<Draft> forms = through(transfer, translations).flatMap(InflectedDictionary::forms);
        Map<String, Map<String, Entry>> byTarget = new HashMap<>();
        through(generation, forms).forEach(draft -> {
            Rendering target = targetWords.asInMidSentence(
                    Rendering.of(draft.tokens()),
                    word -> Character.isUpperCase(draft.surface().codePointAt(0)));
            String text = target.text().strip();
            if (!target.failed() && !target.unknown() && !text.isEmpty()) {
                byTarget.computeIfAbsent(draft.surface(), surface -> new LinkedHashMap<>())
                        .merge(
                                text,
                                new Entry(text, draft.reading(), draft.translation(), draft.usual()),
                                (first, other) -> other.usual() && !first.usual() ? other : first);
            }
        });
        Map<String, List<Entry>> entries = new HashMap<>();
        byTarget.forEach((surface, targets) -> entries.put(
                surface, targets.values().stream().limit(MOST_ENTRIES_A_WORD).toList()));
        return entries;
    }

    private Stream<Draft> readings(Draft analysed) {
        List<String> words = wordsOf(analysed.tokens());
        List<String> fields = words.size() == 1 ? LexicalUnit.fields(words.get(0)) : List.of();
        if (fields.isEmpty() || !Escapes.unescape(fields.get(0)).equals(analysed.surface())) {
            return Stream.empty();
        }
        String before = layout.keepsSurface() ? fields.get(0) + "/" : "";
        return fields.stream()
                .skip(1)
                .filter(reading -> !reading.startsWith("*"))
                .map(reading -> new Draft(analysed.surface(), reading, "", true, List.of(word(before + reading))));
    }

    /** One stream for each translation of the first word. Clitics keep their first. */
    private static Stream<Draft> translations(Draft lookedUp) {
        List<Token> tokens = lookedUp.tokens();
        List<String> fields =
                tokens.isEmpty() ? List.of() : LexicalUnit.fields(tokens.get(0).text());
        if (fields.size() < 2) {
            return Stream.of(lookedUp);
        }
        List<Draft> drafts = new ArrayList<>();
        for (String translation : fields.subList(1, fields.size())) {
            List<Token> chosen = new ArrayList<>(tokens);
            chosen.set(0, word(fields.get(0) + "/" + translation));
            String alone = wordsOf(tokens).size() == 1 ? translation : "";
            drafts.add(new Draft(lookedUp.surface(), lookedUp.reading(), alone, drafts.isEmpty(), chosen));
        }
        return drafts.stream();
    }

    /** What transfer made, and the translation itself without the pronouns and auxiliaries that rules put around it. */
    private static Stream<Draft> forms(Draft transferred) {
        String lemma = lemmaOf(transferred.translation());
        Stream<Draft> bare = wordsOf(transferred.tokens()).stream()
                .filter(form -> !lemma.isEmpty() && lemmaOf(form).equalsIgnoreCase(lemma))
                .limit(1)
                .flatMap(head -> Agreement.variants(head, transferred.translation()).stream()
                        .map(form -> new Draft(
                                transferred.surface(),
                                transferred.reading(),
                                transferred.translation(),
                                transferred.usual() && form.equals(head),
                                List.of(word(form)))));
        return Stream.concat(Stream.of(transferred), bare);
    }

    private static Stream<Draft> through(Stretch stretch, Stream<Draft> drafts) {
        List<Draft> all = drafts.toList();
        List<List<Token>> outputs = stretch.run(
                all.stream().map(draft -> Stretch.withBlank(draft.tokens())).toList());
        List<Draft> results = new ArrayList<>();
        for (Draft draft : all) {
            results.add(draft.with(outputs.get(results.size())));
        }
        return results.stream();
    }

    private static String lemmaOf(String form) {
        return Reading.parse(form).lemma();
    }

    private static List<String> wordsOf(List<Token> tokens) {
        return tokens.stream().filter(Token::isWord).map(Token::text).toList();
    }

    private static Token word(String form) {
        return new Token(Token.Kind.WORD, form, Origin.of(0));
    }
}
