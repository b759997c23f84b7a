package org.pairwright.engine.report;

import static org.pairwright.source.Xml.escape;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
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

    public static String of(String mode, Trace trace, List<Remark> marks, TagGlossary glossary) {
        TraceHtml html = new TraceHtml(trace, glossary);
        html.head(mode);
        if (trace.context() != null) {
            html.sentence("Lines before", trace.context().lines(), "");
        }
        html.sentence("Source", trace.source(), "");
        trace.stages().stream().filter(StageTrace::isWorthShowing).forEach(html::stage);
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
                        + (Scripts.isRightToLeft(text) ? "rtl" : "ltr") + "\">" + escape(text) + "</p>")
                .append(note.isEmpty() ? "" : "<p><strong>" + escape(note) + "</strong></p>")
                .append("</div></section>\n");
    }

    private void remark(Remark mark) {
        page.append(
                "<section><h2><bdi>" + escape(mark.word()) + "</bdi></h2><div><p>" + escape(mark.text()) + "</p><ul>");
        mark.fixes().forEach(fix -> page.append("<li>" + escape(fix) + "</li>"));
        page.append("</ul></div></section>\n");
    }

    private void stage(StageTrace stage) {
        page.append("<section><h2>" + escape(stage.title()) + "</h2><div>\n");
        if (stage.changedNothing() && stage.events().isEmpty()) {
            page.append("<small>Changed nothing</small>");
        } else {
            words(stage);
            rules(stage);
        }
        page.append("<details><summary>" + escape(stage.call().readable()) + "</summary><pre>")
                .append(escape(stage.streamText()))
                .append("</pre></details>\n</div></section>\n");
    }

    private void words(StageTrace stage) {
        List<LexicalUnit> words = stage.words();
        Map<Integer, List<Discarded>> discarded = Discarded.in(stage);
        String direction = Scripts.areRightToLeft(words) ? " dir=\"rtl\"" : "";
        page.append("<div class=\"words\"" + direction + ">");
        for (int i = 0; i < words.size(); i++) {
            if (!trace.isContext(words.get(i).origin())) {
                word(words.get(i), discarded.getOrDefault(i, List.of()));
            }
        }
        page.append("</div>\n<div class=\"words\"" + direction + ">");
        Reordering.in(trace, stage).forEach(this::reordering);
        page.append("</div>\n");
    }

    private void rules(StageTrace stage) {
        Map<Boolean, List<RuleUse>> uses =
                RuleUse.in(trace, stage).stream().collect(Collectors.partitioningBy(RuleUse::applied));
        List<RuleUse> lost = uses.getOrDefault(false, List.of());
        list("applied", uses.getOrDefault(true, List.of()).stream().map(RuleUse::readable));
        list("notice", stage.notices().stream().map(notice -> "Note: " + notice.message()));
        if (!lost.isEmpty()) {
            page.append("<details><summary>" + lost.size() + " matched and lost</summary>");
            list("lost", lost.stream().map(RuleUse::readable));
            page.append("</details>\n");
        }
    }

    private void list(String role, Stream<String> items) {
        String all = items.map(item -> "<li class=\"" + role + "\">" + escape(item) + "</li>")
                .collect(Collectors.joining());
        page.append(all.isEmpty() ? "" : "<ul>" + all + "</ul>\n");
    }

    private void word(LexicalUnit word, List<Discarded> discarded) {
        page.append("<div class=\"" + (word.isChunk() ? "chunk" : "word" + origins(word)) + "\">");
        if (word.source() != null) {
            reading(word.source(), "source");
        }
        word.readings().forEach(reading -> reading(reading, "reading"));
        for (Discarded each : discarded) {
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
                .map(part -> "<bdi>" + escape(part.lemma()) + "</bdi> <small dir=\"ltr\">"
                        + part.tags().stream().map(this::tag).collect(Collectors.joining(" ")) + "</small>")
                .collect(Collectors.joining(" + ", "", "</div>")));
    }

    private String tag(String tag) {
        return glossary.meaning(tag)
                .map(meaning -> "<abbr title=\"" + escape(meaning) + "\">" + escape(tag) + "</abbr>")
                .orElse(escape(tag));
    }

    /** Words stand in equal columns, so the lines need no measuring. */
    private void reordering(Reordering moved) {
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
        page.append("<bdi class=\"word" + origins(word) + "\">"
                + escape(word.first().lemma()) + "</bdi>");
    }

    private static String origins(LexicalUnit word) {
        return word.origin().words().stream().map(index -> " from" + index).collect(Collectors.joining());
    }
}
