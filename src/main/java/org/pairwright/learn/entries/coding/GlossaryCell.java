package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.ADJECTIVE;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes a cell apart as a printed dictionary has it: {@code coche (m), auto (Am.)} is two words, one with its gender. */
final class GlossaryCell {
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]|\\{[^{}]*+}");
    /** Brackets match first, so that no separator is found inside them. */
    private static final Pattern SEPARATOR = Pattern.compile(BRACKETS + "|([;|]|(?<!\\d),|,(?!\\d)|(?<= )/|/(?= ))");

    private static final Pattern LAST_ABBREVIATION = Pattern.compile("(.*\\S) ([a-z][a-z./]{0,5})");
    private static final Pattern FIRST_ABBREVIATION = Pattern.compile("([a-z][a-z.]{0,4}\\.) (.+)");
    private static final Pattern SLASHED = Pattern.compile("([^/]*\\p{L})/(-?\\p{Ll}[^/]*)");
    /** Shorter words around a slash are units and the like, as in km/h and y/o. */
    private static final int SHORTEST_ALTERNATIVE = 3;

    private static final int LONGEST_ENDING = 4;

    /** One of the cell's words, and what was said of its category and gender. */
    record Word(String text, String grammar) {}

    private final Language language;
    private final Categories categories;
    private final LeadingWords leading;

    GlossaryCell(Language language, Categories categories, LeadingWords leading) {
        this.language = language;
        this.categories = categories;
        this.leading = leading;
    }

    /** What the other side's cell has too is a part of the word, as in "protein s". There is at least one word. */
    List<Word> words(String cell, String otherSide) {
        if (!language.readings(cell).isEmpty()) {
            return List.of(new Word(cell, ""));
        }
        List<Word> words = new ArrayList<>();
        for (String part : parts(cell)) {
            Word word = unmarked(part, otherSide);
            Word last = words.isEmpty() ? null : words.get(words.size() - 1);
            if (last == null) {
                words.addAll(unslashed(word, otherSide));
            } else if (word.text().isEmpty() || isAbbreviation(word.text())) {
                words.set(
                        words.size() - 1,
                        new Word(last.text(), (last.grammar() + " " + word.text() + " " + word.grammar()).strip()));
            } else if (leading.isArticle(word.text()) && !leading.isArticle(last.text())) {
                words.set(words.size() - 1, new Word(word.text() + " " + last.text(), last.grammar()));
            } else if (isEnding(word.text(), last.text())) {
                words.set(
                        words.size() - 1,
                        new Word(last.text(), last.grammar().isEmpty() ? word.grammar() : last.grammar()));
            } else {
                words.addAll(unslashed(word, otherSide));
            }
        }
        words.removeIf(word -> word.text().isEmpty());
        return words.isEmpty() ? List.of(new Word(cell, "")) : words;
    }

    private static List<String> parts(String cell) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (Matcher found = SEPARATOR.matcher(cell); found.find(); ) {
            if (found.group(1) != null) {
                parts.add(cell.substring(start, found.start()));
                start = found.end();
            }
        }
        parts.add(cell.substring(start));
        return parts.stream().map(String::strip).filter(part -> !part.isEmpty()).toList();
    }

    /** Without its remarks in brackets, and its abbreviations of grammar. */
    private Word unmarked(String part, String otherSide) {
        List<String> grammar = new ArrayList<>();
        String text = BRACKETS.matcher(part)
                .replaceAll(found -> {
                    String inside = found.group()
                            .substring(1, found.group().length() - 1)
                            .strip();
                    boolean isJoined = part.startsWith("-", found.end())
                            || (found.end() < part.length() && Character.isLetterOrDigit(part.charAt(found.end())));
                    boolean follows = found.start() > 0 && part.charAt(found.start() - 1) != ' ';
                    if (isJoined && !inside.matches("\\p{Ll}+")) {
                        return "$0";
                    }
                    // "Name" and "number" in brackets tell a sense, and "shop(s)" an ending.
                    if (!isJoined
                            && !(follows && inside.equals("s"))
                            && categories.isAllGrammar(inside)
                            && !inside.matches("name|number")) {
                        grammar.add(inside);
                    }
                    return "";
                })
                .replaceAll(" +", " ")
                .strip();
        List<String> shared = List.of(otherSide.split(" ", -1));
        Matcher last = LAST_ABBREVIATION.matcher(text);
        while (last.matches()
                && isAbbreviation(last.group(2))
                && (last.group(2).endsWith(".") || last.group(2).length() > 1 || !shared.contains(last.group(2)))) {
            grammar.add(0, last.group(2));
            text = last.group(1);
            last.reset(text);
        }
        Matcher first = FIRST_ABBREVIATION.matcher(text);
        if (first.matches() && isAbbreviation(first.group(1))) {
            grammar.add(first.group(1));
            text = first.group(2);
        }
        return new Word(text, String.join(" ", grammar));
    }

    private boolean isAbbreviation(String text) {
        return text.matches("[a-z]{1,3}|[a-z. /]{1,8}\\.|[a-z][ ./][a-z]")
                && categories.isAllGrammar(text)
                && (text.length() == 1 || language.readings(text).isEmpty());
    }

    /** Tells {@code niño/a} and {@code car/automobile} from {@code km/h}, and from {@code input/output = entrada/salida}. */
    private List<Word> unslashed(Word word, String otherSide) {
        Matcher halves = SLASHED.matcher(word.text());
        if (halves.matches() && isEnding(halves.group(2), halves.group(1))) {
            return List.of(new Word(halves.group(1), word.grammar()));
        }
        List<String> parts = List.of(word.text().split("/", -1));
        boolean areWords = parts.size() > 1
                && !otherSide.matches(".*\\p{L}/\\p{L}{3}.*")
                && parts.stream()
                        .allMatch(part -> part.matches("[\\p{L}\\p{M}-]+")
                                && !Lemmas.isAllCapitals(part)
                                && part.length() >= SHORTEST_ALTERNATIVE);
        return areWords
                ? parts.stream().map(part -> new Word(part, word.grammar())).toList()
                : List.of(word);
    }

    /** Whether it stands for another form of the word, as in "bonito, -a". */
    private boolean isEnding(String ending, String word) {
        if (ending.startsWith("-")) {
            return !word.startsWith("-");
        }
        return ending.length() <= LONGEST_ENDING
                && ending.length() + 1 < word.length()
                && !word.contains(" ")
                && Stream.of(NOUN, ADJECTIVE)
                        .flatMap(category -> language.word(word, category, List.of()).stream())
                        .flatMap(found -> found.forms().stream())
                        .map(Lemmas::spelling)
                        .anyMatch(form -> form.endsWith(ending) && !form.equalsIgnoreCase(word));
    }
}
