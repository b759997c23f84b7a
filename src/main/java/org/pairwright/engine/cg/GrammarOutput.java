package org.pairwright.engine.cg;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stage.AddedWords;

/** Gathers the tags and lemmas that a grammar's rules add. */
public final class GrammarOutput {
    private final Set<String> tags = new HashSet<>();
    private final Set<String> tagBeginnings = new HashSet<>();
    private final Set<String> lemmas = new HashSet<>();
    private final Set<TagSet> seen = new HashSet<>();
    private boolean anyLemma;

    private GrammarOutput() {}

    public static AddedWords of(Grammar grammar) {
        GrammarOutput found = new GrammarOutput();
        for (Rule rule : grammar.rules()) {
            if (rule.type() == RuleType.EXTERNAL) {
                return AddedWords.anything();
            } else if (rule.tags() != null && rule.type() != RuleType.RESTORE) {
                found.add(rule.tags());
            }
        }
        return new AddedWords.Listed(found.tags, found.tagBeginnings, found.lemmas, found.anyLemma);
    }

    private void add(TagSet set) {
        if (seen.add(set)) {
            set.operands().forEach(this::add);
            set.entries().forEach(entry -> entry.forEach(this::add));
        }
    }

    private void add(Tag tag) {
        String text = tag.text();
        if (tag.kind() == Tag.Kind.VARSTRING) {
            String fixed = text.replaceFirst("^" + Tag.VSTR, "").replaceFirst("(?s)[$%{].*", "");
            anyLemma |= fixed.isEmpty() || (fixed.startsWith("\"") && !fixed.startsWith("\"<"));
            tagBeginnings.add(fixed);
            tagBeginnings.add(fixed.replaceFirst("^<(?=.)", ""));
        } else if (Tag.isBaseform(text) && text.length() > 1) {
            lemmas.add(text.substring(1, text.length() - 1)
                    .replaceFirst("(?s)#.*", "")
                    .toLowerCase(Locale.ROOT));
        } else if (!Tag.isWordform(text)) {
            tags.add(text);
            // The next stage reads <tag> as tag.
            tags.add(text.replaceFirst("^<(.+)>$", "$1"));
        }
    }
}
