package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagReader;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.engine.stage.ApertiumRelease;

/** Reads each distinct tag once, and checks it. */
final class TagCompiler {
    private static final Pattern SPLICE = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern GROUP = Pattern.compile("\\$[1-9]");

    private final CompileMessages findings;
    private final Set<String> options;
    private final Function<Word, TagSet> sets;
    /** Those about which there is nothing to say. */
    private final Map<String, Tag> known = new HashMap<>(1 << 14);

    private final Set<Tag> strict = new HashSet<>();
    private final Set<Tag> declared = new HashSet<>();

    TagCompiler(CompileMessages findings, Set<String> options, Function<Word, TagSet> sets) {
        this.findings = findings;
        this.options = options;
        this.sets = sets;
    }

    /** Of {@code LIST-TAGS} or {@code STRICT-TAGS}. */
    void declare(Word word, boolean isStrict) {
        Tag tag = read(word);
        declared.add(tag);
        if (isStrict) {
            strict.add(tag);
        }
    }

    /** A declared tag may stand for the set of just itself. */
    @Nullable
    Tag declared(String name) {
        Tag tag = declared.isEmpty() ? null : TagReader.read(name, findings.release());
        return declared.contains(tag) ? tag : null;
    }

    List<Tag> tags(Syntax.Tags written) {
        if (written.tags().size() == 1) {
            return List.of(tag(written.tags().get(0)));
        }
        if (written.tags().size() > Grammar.DEEPEST) {
            findings.error(written, "More than " + Grammar.DEEPEST + " tags stand together here.", "Use fewer.");
        }
        List<Tag> tags = new ArrayList<>(written.tags().size());
        for (Word word : written.tags()) {
            tags.add(tag(word));
        }
        return tags;
    }

    Tag tag(Word word) {
        Tag tag = known.get(word.text());
        tag = tag == null ? read(word) : tag;
        if (!strict.isEmpty() && !strict.contains(tag) && isRestricted(tag)) {
            findings.error(
                    word, "The tag " + word.text() + " is not among the STRICT-TAGS.", "Mend it, or add it to them.");
        }
        return tag;
    }

    private Tag read(Word word) {
        String text = word.text();
        Tag tag = TagReader.read(text, findings.release());
        Optional<String> mistake = mistakeIn(tag);
        if (ExpressionParser.isOperator(text) && !tag.text().isEmpty()) {
            findings.warning(
                    word,
                    "\"" + text + "\" is read as a tag here, and not as an operator.",
                    "Operators stand between sets, as in (a) " + text + " (b), and in SET but not in LIST.");
        } else if (tag.text().isEmpty()) {
            findings.error(
                    word, "The tag " + text + " has nothing in it.", "Complete it, or put a backslash before it.");
        } else if (mistake.isPresent()) {
            findings.error(
                    word,
                    "The regular expression is wrong: " + mistake.get() + ".",
                    "Mend it. A special character is meant literally after two backslashes.");
        } else if (text.startsWith("T:")) {
            findings.warning(
                    word, text + " is read as a tag here, and not as a template.", "Write the test as (" + text + ").");
        } else if (text.startsWith("LVAR:") && tag.isPlain()) {
            findings.needs(ApertiumRelease.V3_9, word, "local variables, and takes this for a plain tag");
        } else if (tag.kind() == Tag.Kind.VARSTRING) {
            return varstring(word, tag);
        } else {
            known.put(text, tag);
        }
        return tag;
    }

    private static Optional<String> mistakeIn(Tag tag) {
        Optional<String> mistake =
                tag.regex() == null ? Optional.empty() : tag.regex().mistake();
        for (int i = 0; i < tag.parts().size() && mistake.isEmpty(); i++) {
            mistake = mistakeIn(tag.parts().get(i));
        }
        return mistake;
    }

    private Tag varstring(Word word, Tag tag) {
        Map<String, Integer> splices = new HashMap<>();
        for (Matcher splice = SPLICE.matcher(tag.text()); splice.find(); ) {
            splices.put(
                    splice.group(),
                    sets.apply(new Word(word.start(), word.end(), splice.group(1)))
                            .number());
        }
        if (TagReader.suffixesOf(word.text()).contains("r")) {
            findings.error(
                    word,
                    "A variable string cannot also be a regular expression.",
                    "Write VSTR: before it instead of v after it.");
        } else if (splices.isEmpty() && !GROUP.matcher(tag.text()).find()) {
            findings.error(
                    word, "The variable string has no variable.", "Put $1 or {$$Set} in it, or make it a plain tag.");
        }
        return new Tag(tag.kind(), tag.text(), tag.hash(), null, List.of(), splices);
    }

    private boolean isRestricted(Tag tag) {
        String text = tag.text();
        return switch (tag.kind()) {
            case REGEX, LINE, ANY_WORDFORM, ANY_BASEFORM, ANY_SECONDARY -> options.contains("strict-regex");
            case CASELESS -> options.contains("strict-icase");
            case PLAIN, FAIL_FAST, NUMERIC -> {
                if (Tag.isBetween(text, '"', '"')) {
                    yield options.contains(Tag.isWordform(text) ? "strict-wordforms" : "strict-baseforms");
                }
                yield Tag.isBetween(text, '<', '>')
                        ? options.contains("strict-secondary")
                        : !text.equals(">>>") && !text.equals("<<<");
            }
            default -> false;
        };
    }
}
