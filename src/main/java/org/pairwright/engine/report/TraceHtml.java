package org.pairwright.engine.report;

import static org.pairwright.source.Xml.escape;

import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.StageKind;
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

    private TraceHtml() {}

    public static String of(String mode, Trace trace) {
        TraceHtml html = new TraceHtml();
        html.head(mode, trace);
        html.sentence("Source", trace.source());
        trace.stages().stream()
                .filter(stage -> stage.kind() != StageKind.BOUND_BLANKS || !stage.changedNothing())
                .forEach(html::stage);
        html.sentence("Result", trace.result());
        return html.page.append("</body>\n</html>\n").toString();
    }

    private void head(String mode, Trace trace) {
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width\">\n")
                .append("<title>Trace of " + escape(mode) + "</title>\n<style>\n")
                .append(Resources.text("report/trace.css"));
        int words = trace.stages().isEmpty() ? 0 : trace.stages().get(0).words().size();
        for (int i = 0; i < Math.min(words, MOST_LIT_WORDS); i++) {
            page.append("body:has(.word.from" + i + ":hover) .word.from" + i
                    + " { background: var(--lit); outline: 2px solid; }\n");
        }
        page.append("</style>\n</head>\n<body>\n<h1>Trace of " + escape(mode) + "</h1>\n");
    }

    private void sentence(String title, String text) {
        page.append("<section><h2>" + title + "</h2><p class=\"sentence\" dir=\"auto\">" + escape(text)
                + "</p></section>\n");
    }

    private void stage(StageTrace stage) {
        page.append("<section><h2>" + escape(stage.title()) + "</h2><div>\n<div class=\"words\">");
        stage.words().forEach(this::word);
        page.append("</div>\n<ul>");
        RuleUse.in(stage).stream()
                .filter(RuleUse::applied)
                .forEach(use -> page.append("<li>" + escape(use.readable()) + "</li>"));
        RuleUse.notices(stage)
                .forEach(notice -> page.append("<li class=\"notice\">Note: " + escape(notice.message()) + "</li>"));
        page.append("</ul>\n<details><summary>" + escape(stage.call().readable()) + "</summary><pre>")
                .append(escape(stage.streamText()))
                .append("</pre></details>\n</div></section>\n");
    }

    private void word(LexicalUnit word) {
        String from =
                word.origin().words().stream().map(index -> " from" + index).collect(Collectors.joining());
        page.append("<div class=\"" + (word.isChunk() ? "chunk" : "word" + from) + "\">");
        if (word.source() != null) {
            reading(word.source(), "source");
        }
        word.readings().forEach(reading -> reading(reading, "reading"));
        if (word.isChunk()) {
            page.append("<div class=\"words\">");
            word.inside().forEach(this::word);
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
                .map(part -> "<bdi>" + escape(part.lemma()) + "</bdi> <small>" + escape(String.join(" ", part.tags()))
                        + "</small>")
                .collect(Collectors.joining(" + ", "", "</div>")));
    }
}
