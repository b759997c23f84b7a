package org.pairwright.learn.selection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.source.Sha256;
import org.pairwright.source.XmlElement;

/** A learnt rule's comment ends in a digest of the rule, which an edit makes wrong. Laying the XML out anew does not. */
final class CheckDigits {
    private static final int BYTES = 3;
    private static final Pattern COMMENT = Pattern.compile("(" + RuleText.LEARNT + ".*) #(\\p{XDigit}{6}).*");

    private CheckDigits() {}

    /** The elements are those that the rules are written as. */
    static List<SelectionRule> addedTo(List<SelectionRule> rules, List<XmlElement> elements) {
        return IntStream.range(0, rules.size())
                .mapToObj(i -> new SelectionRule(
                        rules.get(i).comment() + " #" + of(elements.get(i)),
                        rules.get(i).weight(),
                        rules.get(i).words()))
                .toList();
    }

    static boolean areIn(XmlElement rule) {
        return COMMENT.matcher(rule.attribute("c", "")).matches();
    }

    /** Whether the rule was learnt, and is still as it was. */
    static boolean fit(XmlElement rule) {
        Matcher comment = COMMENT.matcher(rule.attribute("c", ""));
        return comment.matches()
                && comment.end(2) == comment.end()
                && comment.group(2).equals(of(rule.withAttribute("c", comment.group(1))));
    }

    /** All that the element says, whatever its layout. */
    static String content(XmlElement element) {
        return element.name()
                + new TreeMap<>(element.attributes())
                + element.children().stream().map(CheckDigits::content).collect(Collectors.joining(" ", "(", ")"));
    }

    private static String of(XmlElement rule) {
        return HexFormat.of().formatHex(Sha256.start().digest(content(rule).getBytes(UTF_8)), 0, BYTES);
    }
}
