package org.pairwright.engine.transfer;

import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.transfer.form.Form;
import org.pairwright.engine.transfer.form.Forms;
import org.pairwright.engine.transfer.pattern.WordClass;

/** Takes the forms of a stage's input apart, as its level and options require. */
final class InputWordReader {
    private record Head(WordClass wordClass, Form form, int strayCaret) {}

    private final TransferRules rules;
    private final TransferStage.Input input;
    private final Forms forms;
    /** Whole chunks repeat less than their names and tags, or than their words. */
    private final Memo<Head> heads = new Memo<>(this::head);

    private final Memo<ParsedWord> innerWords = new Memo<>(this::innerWord);

    InputWordReader(TransferRules rules, TransferStage.Input input) {
        this.rules = rules;
        this.input = input;
        forms = new Forms(rules.attributeCount());
    }

    InputWord read(String text) {
        return rules.level() == Level.TRANSFER ? word(text) : chunk(text);
    }

    private InputWord word(String text) {
        ParsedWord word = sides(text);
        String target = word.target().text();
        String unmatched = target;
        if (rules.chunksByDefault() && !target.isEmpty()) {
            unmatched = (target.startsWith("*") ? "unknown<unknown>{^" : "default<default>{^") + target + "$}";
        }
        String form = text.startsWith("[[") ? text.substring(text.indexOf("]]^") + "]]^".length()) : text;
        return new InputWord(
                rules.patterns().classify(form, "/"),
                word,
                unmatched,
                null,
                text.startsWith("[[") ? -1 : Escapes.indexOf(text, '^', 0));
    }

    private ParsedWord sides(String text) {
        Form none = forms.of("");
        if (input instanceof TransferStage.Input.LookedUp lookedUp) {
            BilingualDictionary.Translation found = lookedUp.dictionary().translate(text);
            return new ParsedWord(text, forms.of(text), forms.of(found.form()), none, "", found.queueLength());
        }
        if (input instanceof TransferStage.Input.Monolingual) {
            Form form = forms.of(text);
            return new ParsedWord(text, form, form, none, "", 0);
        }
        int first = slash(text, 0);
        int second = slash(text, first + 1);
        int last = second;
        for (int next = second; next < text.length(); next = slash(text, next + 1)) {
            last = next;
        }
        Form target = first < text.length() ? forms.of(text.substring(first + 1, second)) : none;
        Form reference = last < text.length() ? forms.of(text.substring(last + 1)) : none;
        return new ParsedWord(text, forms.of(text.substring(0, first)), target, reference, "", 0);
    }

    /** Apertium 3.8 parts a word even at a slash in a tag. */
    private int slash(String text, int from) {
        boolean inTag = false;
        for (int i = from; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            char c = text.charAt(i);
            inTag = c == '<' || (inTag && c != '>');
            if (c == '/' && (!inTag || rules.dialect().isOld())) {
                return i;
            }
        }
        return text.length();
    }

    private InputWord chunk(String text) {
        int brace = unescaped(text, '{', 0);
        Head head = heads.get(text.substring(0, brace));
        if (rules.level() == Level.INTERCHUNK) {
            return new InputWord(
                    head.wordClass, ParsedWord.of(text, head.form, text.substring(brace)), text, null, head.strayCaret);
        }
        Form own = brace < text.length() ? head.form : forms.of("");
        return new InputWord(
                head.wordClass,
                ParsedWord.of(text, own, ""),
                "",
                OpenedChunk.of(text, brace, innerWords, rules.dialect().keepsCase()),
                head.strayCaret);
    }

    private Head head(String text) {
        WordClass wordClass = rules.patterns().classify(text, rules.level() == Level.POSTCHUNK ? "<" : "");
        return new Head(wordClass, forms.of(text), Escapes.indexOf(text, '^', 0));
    }

    private ParsedWord innerWord(String text) {
        int brace = unescaped(text, '{', 0);
        return ParsedWord.of(text, forms.of(text.substring(0, brace)), text.substring(brace));
    }

    /** The place of the first such character that no backslash hides, or the text's length. */
    static int unescaped(String text, char wanted, int from) {
        int found = Escapes.indexOf(text, wanted, from);
        return found < 0 ? text.length() : found;
    }
}
