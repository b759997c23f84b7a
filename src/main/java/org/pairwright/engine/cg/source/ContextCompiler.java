package org.pairwright.engine.cg.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.source.Syntax.ContextTest;
import org.pairwright.engine.cg.source.Syntax.SetExpression;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Makes contextual tests, and keeps the templates, which may be used before they are defined. */
final class ContextCompiler {
    private static final class Template {
        final int number;
        final List<SourceLocation> uses = new ArrayList<>();
        boolean defined;

        @Nullable
        ContextCondition test;

        Template(int number) {
            this.number = number;
        }
    }

    private static final Set<Position> SCANS =
            EnumSet.of(Position.SCAN, Position.SCAN_ALL, Position.DEEP, Position.TRANSITIVE, Position.SELF);

    private final CompileMessages findings;
    private final Set<String> options;
    private final SetCompiler sets;
    private final Map<String, Template> templates = new LinkedHashMap<>();

    ContextCompiler(CompileMessages findings, Set<String> options, SetCompiler sets) {
        this.findings = findings;
        this.options = options;
        this.sets = sets;
    }

    void define(Word name, ContextTest written) {
        Template template = template(name);
        if (template.test != null) {
            findings.error(name, "The template \"" + name.text() + "\" is already defined.", "Rename one of them.");
        }
        template.defined = true;
        template.test = test(written, Set.of(), true);
    }

    void defineBroken(Word name) {
        template(name).defined = true;
    }

    /** Reports those that were used and never defined. */
    List<ContextCondition> templates() {
        List<String> defined = new ArrayList<>(templates.keySet());
        defined.removeIf(name -> !requireNonNull(templates.get(name)).defined);
        List<ContextCondition> all = new ArrayList<>();
        templates.forEach((name, template) -> {
            for (SourceLocation use : template.defined ? List.<SourceLocation>of() : template.uses) {
                String remedy = findings.didYouMean(name, () -> defined, "Define it with TEMPLATE.");
                findings.add(Diagnostic.error(use, "There is no template \"" + name + "\".", remedy));
            }
            if (template.test != null) {
                all.add(template.test);
            }
        });
        return all;
    }

    private Template template(Word name) {
        return templates.computeIfAbsent(name.text(), unused -> new Template(templates.size()));
    }

    /** Every test gets the given flags, which come from its rule. */
    List<ContextCondition> tests(List<ContextTest> written, Set<Position> common) {
        List<ContextCondition> tests = new ArrayList<>(written.size());
        for (ContextTest test : written) {
            tests.add(test(test, common, false));
        }
        return tests;
    }

    private ContextCondition test(ContextTest written, Set<Position> common, boolean inTemplate) {
        PositionReader position = written.position() == null ? null : new PositionReader(written.position(), findings);
        Set<Position> flags = position == null ? EnumSet.noneOf(Position.class) : position.flags;
        if (position != null
                && options.contains("self-no-barrier")
                && flags.contains(Position.SELF)
                && !flags.remove(Position.NO_BARRIER)) {
            flags.add(Position.NO_BARRIER);
        }
        for (Word modifier : written.modifiers()) {
            flags.add(Position.valueOf(modifier.text().toUpperCase(Locale.ROOT)));
        }
        flags.addAll(common);
        check(written, flags, inTemplate);
        TagSet target = set(written.target());
        TagSet carefulBarrier = set(written.carefulBarrier());
        TagSet barrier = set(written.barrier());
        if ((barrier != null || carefulBarrier != null) && !heedsBarriers(flags)) {
            findings.warning(
                    written,
                    "The test does not scan, so its barrier does nothing.",
                    "Add * to the position, or remove the barrier.");
            barrier = null;
            carefulBarrier = null;
        }
        List<ContextCondition> alternatives = new ArrayList<>(0);
        for (ContextTest alternative : written.alternatives()) {
            alternatives.add(test(alternative, common, inTemplate));
        }
        ContextCondition link = written.link() == null ? null : test(written.link(), common, inTemplate);
        if (!written.sequence().isEmpty()) {
            return sequence(written.sequence(), flags, link);
        }
        int template = -1;
        if (written.template() != null) {
            Template used = template(written.template());
            used.uses.add(findings.locate(written.template()));
            template = used.number;
            if (position != null) {
                flags.add(Position.OVERRIDE);
            }
        }
        SourceLocation at = findings.locate(written);
        if (position == null) {
            return new ContextCondition(
                    flags, 0, 0, 0, null, null, barrier, carefulBarrier, template, alternatives, link, at);
        }
        Tag relation = position.relation == null ? null : sets.tags().tag(position.relation);
        return new ContextCondition(
                flags,
                position.offset,
                position.subReading,
                position.jump,
                relation,
                target,
                barrier,
                carefulBarrier,
                template,
                alternatives,
                link,
                at);
    }

    private ContextCondition sequence(
            List<SetExpression> written, Set<Position> flags, @Nullable ContextCondition after) {
        ContextCondition test = after;
        for (int i = written.size() - 1; i >= 0; i--) {
            TagSet target = sets.matched(written.get(i));
            SourceLocation at = findings.locate(written.get(i));
            test = new ContextCondition(
                    i == 0 ? flags : Set.of(), 1, 0, 0, null, target, null, null, -1, List.of(), test, at);
        }
        return requireNonNull(test);
    }

    private @Nullable TagSet set(@Nullable SetExpression written) {
        return written == null ? null : sets.matched(written);
    }

    private static boolean heedsBarriers(Set<Position> flags) {
        return !Collections.disjoint(flags, SCANS);
    }

    private void check(ContextTest written, Set<Position> flags, boolean inTemplate) {
        boolean all = flags.contains(Position.SCAN_ALL);
        if (all && flags.contains(Position.NOT)) {
            findings.warning(
                    written, "With NOT, a ** scan looks only at the last word that it reaches.", "Write NEGATE, or *.");
        } else if (all && written.link() == null && !flags.contains(Position.CAREFUL) && !inTemplate) {
            findings.warning(written, "Without LINK or C, ** does the same as *.", "Write *.");
        }
        if (flags.contains(Position.NONE) && flags.contains(Position.ALL)) {
            findings.error(written, "The test has both ALL and NONE.", "Remove one of them.");
        } else if (flags.contains(Position.NONE) && written.link() != null) {
            findings.error(written, "A NONE test finds no word to LINK from.", "Write NOT or NEGATE instead.");
        }
        if (!written.alternatives().isEmpty() && !inTemplate && options.contains("no-inline-templates")) {
            findings.error(written, "The option no-inline-templates forbids alternatives here.", "Define a TEMPLATE.");
        }
    }
}
