package org.pairwright.pair.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.source.InputException;

/**
 * Takes forms through look-up, transfer and generation. Selection is left out and every translation is tried instead,
 * since some context may choose any of them.
 */
final class FormChecker {
    private final List<Step> lookup;
    private final List<Step> transfer;
    private final @Nullable Step bilingual;
    private final Step generator;
    private final boolean keepsSurface;

    /** A stream on its way, and the number of the form that it came from. */
    private record Item(int form, List<Token> tokens) {
        List<String> words() {
            return tokens.stream().filter(Token::isWord).map(Token::text).toList();
        }
    }

    private record Fault(FailureCause cause, String asked) {}

    FormChecker(Pipeline pipeline) {
        generator = pipeline.step(StageRole.GENERATION)
                .orElseThrow(
                        () -> new InputException("The mode does not generate words.", "Choose one that translates."));
        lookup = without(
                pipeline.segments(StageRole.DISAMBIGUATION, StageRole.BILINGUAL).steps());
        transfer = without(
                pipeline.segments(StageRole.SELECTION, StageRole.TRANSFER).steps());
        bilingual = pipeline.step(StageRole.BILINGUAL).orElse(null);
        keepsSurface = pipeline.has(StageTrait.KEEPS_SURFACE);
    }

    /** The first fault of each form that has one. */
    List<Testvoc.Failure> failures(List<Lexicon.Entry> forms) {

        List<Item> items = IntStream.range(0, forms.size())
                .mapToObj(i -> new Item(
                        i,
                        word((keepsSurface ? forms.get(i).input() + "/" : "")
                                + forms.get(i).output())))
                .toList();
        List<Item> translated = through(lookup, items);

        Map<Integer, Fault> faults =
                faults(through(transfer, bilingual == null ? translated : everyTranslation(translated)), translated);
        return faults.entrySet().stream()
                .map(fault -> new Testvoc.Failure(
                        fault.getValue().cause(),
                        Escapes.unescape(forms.get(fault.getKey()).input()),
                        Reading.parse(forms.get(fault.getKey()).output()),
                        Reading.parse(fault.getValue().asked())))
                .toList();
    }

    /** One stream for each translation of each word, with the other words of the form at their first. */
    private static List<Item> everyTranslation(List<Item> items) {
        List<Item> translations = new ArrayList<>();
        for (Item item : items) {
            translations.add(item);
            for (int i = 0; i < item.tokens().size(); i++) {
                Token token = item.tokens().get(i);
                List<String> fields = token.isWord() ? LexicalUnit.fields(token.text()) : List.of();
                for (String other : fields.subList(Math.min(2, fields.size()), fields.size())) {
                    List<Token> tokens = new ArrayList<>(item.tokens());
                    tokens.set(i, word(fields.get(0) + "/" + other).get(0));
                    translations.add(new Item(item.form(), tokens));
                }
            }
        }
        return translations;
    }

    /** Each word is generated alone, to know which of them failed. A word that transfer drops or replaces is no fault. */
    private Map<Integer, Fault> faults(List<Item> transferred, List<Item> translated) {
        List<Item> words = transferred.stream()
                .flatMap(item -> item.words().stream().map(form -> new Item(item.form(), word(form))))
                .toList();
        List<Item> generated = through(List.of(generator), words);
        Map<Integer, Fault> faults = new TreeMap<>();
        for (int i = 0; i < words.size(); i++) {
            String asked = words.get(i).words().get(0);
            if (asked.startsWith("@") || isMarked(generated.get(i))) {
                faults.computeIfAbsent(words.get(i).form(), form -> fault(asked, translated.get(form)));
            }
        }
        return faults;
    }

    private Fault fault(String asked, Item translated) {
        if (!asked.startsWith("@")) {
            return new Fault(FailureCause.ungenerated(asked, generator), asked);
        }
        return translated.words().stream()
                .map(LexicalUnit::fields)
                .filter(fields -> fields.size() > 1 && fields.get(1).startsWith("@"))
                .flatMap(fields -> Stream.ofNullable(bilingual)
                        .map(step -> new Fault(FailureCause.untranslated(fields.get(0), step), fields.get(0))))
                .findFirst()
                .orElseGet(() -> new Fault(new FailureCause(FailureCause.Kind.NOT_TRANSLATED, ""), asked.substring(1)));
    }

    /** A generator that leaves the choice of a form to a later stage prints words, and marks them as look-up does. */
    private static boolean isMarked(Item generated) {
        return generated.tokens().stream()
                .limit(1)
                .anyMatch(token -> token.isWord()
                        ? LexicalUnit.fields(token.text()).stream().skip(1).anyMatch(form -> form.matches("[@#].+"))
                        : token.text().length() > 1 && token.text().startsWith("#"));
    }

    /** Runs all the streams in one go, a NUL after each, which costs an outside program one process. */
    private static List<Item> through(List<Step> steps, List<Item> items) {
        TokenList output = new TokenList();
        TokenSink sink = new Pipeline(steps, List.of()).start(output);
        for (Item item : items) {
            item.tokens().forEach(token -> token.sendTo(sink));
            sink.flush();
        }
        sink.end();
        List<Token> tokens = output.tokens();
        List<Item> results = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size() && results.size() < items.size(); i++) {
            if (tokens.get(i).kind() == Token.Kind.FLUSH) {
                results.add(new Item(items.get(results.size()).form(), tokens.subList(start, i)));
                start = i + 1;
            }
        }
        if (results.size() < items.size()) {
            throw new InputException(
                    "A program of the mode does not pass NULs on, so forms cannot be tried apart.",
                    "Use one that takes -z.");
        }
        return results;
    }

    /** Leaves out the stages that only choose among readings or translations, or that carry formatting. */
    private static List<Step> without(List<Step> steps) {
        return steps.stream()
                .filter(step -> !step.has(StageTrait.DROPS_READINGS) && !step.has(StageTrait.FORMATTING_ONLY))
                .toList();
    }

    private static List<Token> word(String form) {
        return List.of(new Token(Token.Kind.WORD, form, Origin.NONE));
    }
}
