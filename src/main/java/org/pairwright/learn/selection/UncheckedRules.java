package org.pairwright.learn.selection;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.pair.edit.Mark;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.source.XmlElement;

/**
 * Learnt rules from a release that wrote no checksum in its {@link Mark}. Where most of them are learnt again, the corpus and the
 * method are the same, and a rule that differs although its word's evidence does not has been edited. Otherwise only a
 * weight that no method gives shows an edit.
 */
final class UncheckedRules {
    private static final Pattern COMMENT = Pattern.compile(RuleText.LEARNT + "(\\d+ of \\d+|" + RuleText.LEVELLING
            + ")(; differs (once|\\d+ times) from the pair's .*)?");

    private final Set<String> relearnt;
    private final boolean isSameRun;
    private final Map<String, Set<String>> oldEvidence;
    private final Map<String, Set<String>> newEvidence;

    /** Takes a file's rules, and those that the same release would write in their place. */
    UncheckedRules(List<XmlElement> inFile, List<XmlElement> learnt) {
        List<XmlElement> old = inFile.stream().filter(UncheckedRules::isOne).toList();
        relearnt = learnt.stream().map(UncheckedRules::content).collect(Collectors.toSet());
        isSameRun = 2 * old.stream().filter(this::isRelearnt).count() >= old.size();
        oldEvidence = evidenceByWord(old);
        newEvidence = evidenceByWord(learnt);
    }

    static boolean isOne(XmlElement rule) {
        return !evidence(rule).isEmpty();
    }

    /** Then nothing is lost with it. */
    boolean isRelearnt(XmlElement rule) {
        return relearnt.contains(content(rule));
    }

    boolean seemsEdited(XmlElement rule) {
        if (isRelearnt(rule)) {
            return false;
        }
        Set<String> now = newEvidence.get(RuleFile.wordOf(rule));
        return (RuleWeights.of(rule) >= 1 && !evidence(rule).equals(RuleText.LEVELLING))
                || (isSameRun
                        && (now == null || now.containsAll(oldEvidence.getOrDefault(RuleFile.wordOf(rule), Set.of()))));
    }

    private static Map<String, Set<String>> evidenceByWord(List<XmlElement> rules) {
        return rules.stream()
                .collect(Collectors.groupingBy(
                        RuleFile::wordOf, Collectors.mapping(UncheckedRules::evidence, Collectors.toSet())));
    }

    private static String content(XmlElement rule) {
        return Mark.content(rule.withAttribute("c", evidence(rule)));
    }

    private static String evidence(XmlElement rule) {
        Matcher comment = COMMENT.matcher(Mark.of(rule).text());
        return comment.matches() ? comment.group(1) : "";
    }
}
