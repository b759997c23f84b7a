package org.pairwright.engine.report;

import static org.pairwright.source.Xml.escape;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.Quantity;
import org.pairwright.source.Resources;

/** A trace as one web page that needs no other file and no script. Pointing at a word lights it in every stage. */
public final class TraceHtml {
    /** A longer text is still shown, but lighting its words would make the page slow. */
    private static final int MOST_LIT_WORDS = 300;

    private final StringBuilder page = new StringBuilder();
    private final Trace trace;
    private final TagGlossary glossary;

    private TraceHtml(Trace trace, TagGlossary glossary) {
        this.trace = trace;
        this.glossary = glossary;
    }

    public static String of(String mode, Trace trace, List<MarkExplanation> marks, TagGlossary glossary) {
        TraceHtml html = new TraceHtml(trace, glossary);
        html.head(mode);
        if (trace.context() != null) {
            html.sentence("Lines before", trace.context().lines(), "");
        }
        html.sentence("Source", trace.source(), "");
        StageReport.allOf(trace).forEach(html::stage);
        html.sentence("Result", trace.result(), trace.note());
        marks.forEach(html::remark);
        return html.page.append("</body>\n</html>\n").toString();
    }

    private void head(String mode) {
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width\">\n")
                .append("<title>Trace of " + escape(mode) + "</title>\n<style>\n")
                .append(Resources.text("report/trace.css"));
        int first = trace.context() == null ? 0 : trace.context().words();
        int words = trace.stages().isEmpty() ? 0 : trace.stages().get(0).words().size();
        for (int i = first; i < Math.min(words, first + MOST_LIT_WORDS); i++) {
            page.append("body:has(.word.from" + i + ":hover) .word.from" + i
                    + " { background: var(--lit); outline: 2px solid; }\n");
        }
        page.append("</style>\n</head>\n<body>\n<h1>Trace of " + escape(mode) + "</h1>\n");
    }

    private void sentence(String title, String text, String note) {
        page.append("<section><h2>" + title + "</h2><div><p class=\"sentence\" dir=\""
                        + (TextDirection.isRightToLeft(text) ? "rtl" : "ltr") + "\">" + escape(text) + "</p>")
                .append(note.isEmpty() ? "" : "<p><strong>" + escape(note) + "</strong></p>")
                .append("</div></section>\n");
    }

    private void remark(MarkExplanation mark) {
        page.append(
                "<section><h2><bdi>" + escape(mark.word()) + "</bdi></h2><div><p>" + escape(mark.text()) + "</p><ul>");
        mark.fixes().forEach(fix -> page.append("<li>" + escape(fix) + "</li>"));
        page.append("</ul></div></section>\n");
    }

    private void stage(StageReport report) {
        page.append("<section><h2>" + escape(report.title()) + "</h2><div>\n");
        if (report.idle()) {
            page.append("<small>Changed nothing</small>");
        } else {
            words(report);
            report.trees().stream().filter(tree -> !tree.lost()).forEach(this::tree);
            list(report.links(), this::link);
            list(report.applied(), use -> rule(use, "applied"));
            list(report.stage().notices(), notice -> item("notice", "Note: " + notice.message()));
            folded(
                    report.lost().size() + " matched and lost",
                    report.lost(),
                    all -> list(all, use -> rule(use, "lost")));
            List<TraceEvent.Tree> lost =
                    report.trees().stream().filter(TraceEvent.Tree::lost).toList();
            folded(Quantity.of(lost.size(), "tree") + " that lost", lost, all -> all.forEach(this::tree));
            folded("Chunks as trees", report.chunkTrees(), all -> all.forEach(this::tree));
        }
        page.append("<details><summary>" + escape(report.program()) + "</summary><pre>")
                .append(escape(report.stage().streamText()))
                .append("</pre></details>\n</div></section>\n");
    }

    private void words(StageReport report) {
        String direction = TextDirection.areRightToLeft(report.words().toList()) ? " dir=\"rtl\"" : "";
        page.append("<div class=\"words\"" + direction + ">");
        for (WordGroup group : report.groups()) {
            for (int i = 0; i < group.words().size(); i++) {
                word(group.words().get(i), report.droppedAt(group.first() + i));
            }
        }
        page.append("</div>\n<div class=\"words\"" + direction + ">");
        report.reorderings().forEach(this::reordering);
        page.append("</div>\n");
    }

    private void rule(RuleUse use, String role) {
        page.append("<li class=\"" + role + "\">" + escape(use.readable()));
        Consumer<TestOutcome> test = each -> item(each.held() ? "held" : "failed", each.withOutcome());
        List<TestOutcome> branches = use.tests().stream()
                .filter(each -> each.role() == TestOutcome.Role.BRANCH)
                .toList();
        list(use.conditions(), test);
        folded(Quantity.of(branches.size(), "test") + " in its action", branches, all -> list(all, test));
        page.append("</li>");
    }

    private void link(TraceEvent.Link link) {
        page.append("<li class=\"link\">" + escape(link.readable()));
        list(link.weighed(), target -> item(target.chosen() ? "link" : "lost", target.weighing()));
        page.append("</li>");
    }

    private void tree(TraceEvent.Tree tree) {
        page.append("<div class=\"trees\">");
        figure(tree.caption(), tree.roots());
        if (!tree.output().isEmpty()) {
            figure(TraceEvent.Tree.OUTPUT, tree.output());
        }
        page.append("</div>");
    }

    private void figure(String caption, List<TreeNode> roots) {
        page.append("<figure class=\"tree\"><figcaption>" + escape(caption) + "</figcaption>");
        list(roots, this::node);
        page.append("</figure>");
    }

    private void node(TreeNode node) {
        RuleRef rule = node.rule();
        page.append("<li><div class=\""
                        + (node.children().isEmpty()
                                ? "word" + origins(node.origin())
                                : node.reorders() ? "chunk reorders" : "chunk")
                        + "\"><bdi>")
                .append(escape(node.label()) + "</bdi> <small dir=\"ltr\">" + tags(node.features()) + "</small>")
                .append(
                        rule == null
                                ? ""
                                : "<br><small title=\"" + escape(rule.withPlace()) + "\">rule " + rule.number()
                                        + "</small>")
                .append("</div>");
        list(node.children(), this::node);
        page.append("</li>");
    }

    private <T> void folded(String summary, List<T> items, Consumer<List<T>> content) {
        if (!items.isEmpty()) {
            page.append("<details><summary>" + summary + "</summary>");
            content.accept(items);
            page.append("</details>\n");
        }
    }

    private <T> void list(List<T> items, Consumer<T> item) {
        if (!items.isEmpty()) {
            page.append("<ul>");
            items.forEach(item);
            page.append("</ul>\n");
        }
    }

    private void item(String role, String text) {
        page.append("<li class=\"" + role + "\">" + escape(text) + "</li>");
    }

    private void word(LexicalUnit word, List<DroppedReading> discarded) {
        page.append("<div class=\"" + (word.isChunk() ? "chunk" : "word" + origins(word.origin())) + "\">");
        if (word.source() != null) {
            reading(word.source(), "source");
        }
        word.readings().forEach(reading -> reading(reading, "reading"));
        for (DroppedReading each : discarded) {
            page.append("<del title=\"Dropped because " + escape(each.why()) + "\">");
            reading(each.reading(), "source");
            page.append("</del>");
        }
        if (word.isChunk()) {
            page.append("<div class=\"words\">");
            word.inside().forEach(inner -> word(inner, List.of()));
            page.append("</div>");
        }
        page.append("</div>");
    }

    private void reading(Reading reading, String role) {
        Reading.Mark mark = reading.mark();
        page.append(
                mark == Reading.Mark.NONE
                        ? "<div class=\"" + role + "\">"
                        : "<div class=\"" + role + " marked\" title=\"" + mark.meaning() + "\">" + mark.sign());
        page.append(reading.morphemes().stream()
                .map(part ->
                        "<bdi>" + escape(part.lemma()) + "</bdi> <small dir=\"ltr\">" + tags(part.tags()) + "</small>")
                .collect(Collectors.joining(" + ", "", "</div>")));
    }

    private String tags(List<String> tags) {
        return tags.stream().map(this::tag).collect(Collectors.joining(" "));
    }

    private String tag(String tag) {
        return glossary.meaning(tag)
                .map(meaning -> "<abbr title=\"" + escape(meaning) + "\">" + escape(tag) + "</abbr>")
                .orElse(escape(tag));
    }

    /** Words stand in equal columns, so the lines need no measuring. */
    private void reordering(OrderChange moved) {
        int columns = Math.max(moved.before().size(), moved.after().size());
        page.append("<figure class=\"moved\" role=\"img\" aria-label=\"" + escape(moved.readable())
                + "\" style=\"grid-template-columns: repeat(" + columns + ", 1fr)\">");
        moved.before().forEach(this::movedWord);
        page.append("<svg viewBox=\"0 0 " + 2 * columns + " 1\" preserveAspectRatio=\"none\">");
        moved.links()
                .forEach(link ->
                        page.append("<path d=\"M" + (2 * link.from() + 1) + " 0L" + (2 * link.to() + 1) + " 1\"/>"));
        page.append("</svg>");
        moved.after().forEach(this::movedWord);
        page.append("</figure>");
    }

    private void movedWord(LexicalUnit word) {
        page.append("<bdi class=\"word" + origins(word.origin()) + "\">"
                + escape(word.first().lemma()) + "</bdi>");
    }

    private static String origins(Origin origin) {
        return origin.words().stream().map(index -> " from" + index).collect(Collectors.joining());
    }
}
