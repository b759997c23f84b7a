package org.pairwright.pair.edit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the building of a stage's rules to the text of a Makefile or Makefile.am. */
final class MakefileText {
    /** A variable or the rule for {@code all}, over its continued lines, up to the name of a bilingual binary. */
    private static final Pattern LISTED_BILINGUAL = Pattern.compile(
            "(?m)^(?:(?!CLEANFILES|EXTRA_DIST)\\w+[ \t]*[+:]?=|all[ \t]*:)(?:[^\n#]*\\\\\n)*?[^\n#]*?(?<=[\\s=:])([^\\s=:]*autobil\\.bin)(?=\\s)");

    private MakefileText() {}

    static String withRule(String text, boolean isAutomake, String compiler, String rules, String binary) {
        StringBuilder edited = new StringBuilder(text).append(text.endsWith("\n") ? "" : "\n");
        Matcher listed = LISTED_BILINGUAL.matcher(edited.toString());
        if (listed.find()) {
            String before = text.substring(text.lastIndexOf('\n', listed.start(1)) + 1, listed.start(1));
            edited.insert(listed.end(1), before.isBlank() ? " \\\n" + before + binary : " " + binary);
        } else {
            edited.append('\n')
                    .append(isAutomake ? "all-local: " : "all: ")
                    .append(binary)
                    .append('\n');
        }
        edited.append('\n')
                .append(binary)
                .append(": ")
                .append(rules)
                .append("\n\t")
                .append(compiler)
                .append(" $< $@\n");
        if (isAutomake) {
            boolean isDefined =
                    Pattern.compile("(?m)^EXTRA_DIST\\s*=").matcher(text).find();
            edited.append("\nEXTRA_DIST ")
                    .append(isDefined ? "+= " : "= ")
                    .append(rules)
                    .append('\n');
        }
        return edited.toString();
    }
}
