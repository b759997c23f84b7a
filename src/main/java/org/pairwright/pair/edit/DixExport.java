package org.pairwright.pair.edit;

import java.util.List;
import java.util.Map;

/** A bilingual dictionary of its own, from source to target, for use outside the pair. */
public final class DixExport {
    private static final String EMPTY = """
            <?xml version="1.0" encoding="UTF-8"?>
            <dictionary>
              <alphabet/>
              <sdefs>
              </sdefs>
              <section id="main" type="standard">
              </section>
            </dictionary>
            """;

    private DixExport() {}

    /** Takes the entries by the mark that they bear. */
    public static String of(Map<String, List<Additions.Translation>> entries) {
        List<String> lines = entries.entrySet().stream()
                .flatMap(marked -> marked.getValue().stream()
                        .map(each -> "<e" + DixMarkup.attribute("c", marked.getKey()) + ">"
                                + DixMarkup.pair(each.source(), each.target()) + "</e>"))
                .toList();
        DixText text = new DixText(EMPTY);
        text.define(List.of(Snippet.of(lines)));
        text.append("main", lines);
        return text.text().replace(DixText.SHARED, "");
    }
}
