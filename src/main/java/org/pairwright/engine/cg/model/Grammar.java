package org.pairwright.engine.cg.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * A whole grammar.
 *
 * @param file the source or the compiled file
 * @param sets each after its operands
 * @param rules in the order of the source, but with those of a {@code WITH} before it
 *
 * @param staticSets those that a {@code SET:} tag may name
 * @param unsupported what the grammar uses and the engine cannot run
 */
public record Grammar(
        Path file,
        Settings settings,
        List<TagSet> sets,
        List<ContextCondition> templates,
        List<Rule> rules,

        Map<String, TagSet> staticSets,
        List<Unsupported> unsupported) {
    /** Of a source or compiled file, in bytes or characters. */
    public static final int LARGEST_FILE = 32 << 20;
    /** Of sets, and of rules. */
    public static final int MOST_ITEMS = 200_000;
    /** Of sets within sets, of tests linked to or within tests, and of the tags of one entry. */
    public static final int DEEPEST = 200;

    /**
     * What holds for all the rules.
     *
     * @param leftToRight whether the first part of {@code a<n>+b<v>} is the main reading, and not the last
     * @param parentheses the closing tag for each opening one
     * @param attachesAdded whether an added word becomes a child of the rule's target
     */
    public record Settings(
            char mappingPrefix,
            boolean leftToRight,
            @Nullable TagSet delimiters,
            @Nullable TagSet softDelimiters,
            Map<String, String> parentheses,
            boolean attachesAdded) {
        public Settings {
            parentheses = Map.copyOf(parentheses);
        }
    }

    public Grammar {
        sets = List.copyOf(sets);
        templates = List.copyOf(templates);
        rules = List.copyOf(rules);

        staticSets = Map.copyOf(staticSets);
        unsupported = List.copyOf(unsupported);
    }

    /** The same, with all that its rules use and we cannot run added to {@link #unsupported}. */
    public Grammar checked() {
        List<Unsupported> all = new ArrayList<>(unsupported);
        all.addAll(UnsupportedSearch.in(this));
        return new Grammar(file, settings, sets, templates, rules, staticSets, all);
    }

    /** Where the rule is written, or else the compiled file. */
    public SourceLocation placeOf(Rule rule) {
        return rule.at() == null ? SourceLocation.of(file) : rule.at();
    }
}
