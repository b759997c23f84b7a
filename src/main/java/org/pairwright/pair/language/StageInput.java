package org.pairwright.pair.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggestions;

/**
 * What can reach a file's rules: what every stage before them adds, in all the modes that use the file. Where that is
 * unknown, anything can.
 *
 * @param source what the stages add, but for bilingual dictionaries
 * @param translations what those add
 * @param analysers among the stages
 */
public record StageInput(Set<AddedWords> source, Set<AddedWords> translations, Set<Lexicon> analysers) {
    public static final StageInput UNKNOWN = new StageInput(Set.of(), Set.of(), Set.of());

    /** In another mode. One that does not begin by analysing adds nothing. */
    StageInput or(StageInput other) {
        return new StageInput(
                FileUsage.union(source, other.source),
                FileUsage.union(translations, other.translations),
                FileUsage.union(analysers, other.analysers));
    }

    /** With what the file's own rules add. */
    public StageInput with(AddedWords own) {
        return source.isEmpty() ? this : or(new StageInput(Set.of(own), Set.of(), Set.of()));
    }

    /** For patterns, which do not look at a word's translations. */
    public StageInput sourceSide() {
        return new StageInput(source, Set.of(), analysers);
    }

    /** False if any tag at all may come. */
    public boolean isKnown() {
        return !hasTag("");
    }

    public boolean hasTag(String tag) {
        return any(added -> added.hasTag(tag));
    }

    /** Only the part before a queue counts. An unknown word keeps its mark, and may be anything. */
    public boolean hasLemma(String lemma) {
        String head = lemma.replaceFirst("(?s)#.*", "");
        return head.isEmpty() || "*@".indexOf(head.charAt(0)) >= 0 || any(added -> added.hasLemma(head));
    }

    public boolean mayJoin(String tag, String other) {
        return tag.equals(other) || any(added -> added.mayJoin(tag, other));
    }

    /** Whether some dictionary writes the later tag after this one. */
    public boolean showsAfter(String tag, String later) {
        return !source.isEmpty() && any(added -> added.showsAfter(tag, later));
    }

    /** The lemmas of which the text is a form. */
    public List<String> lemmasOf(String form) {
        return analysers.stream()
                .flatMap(analyser -> analyser.analyses(Escapes.escape(form)).stream())
                .map(reading -> Reading.parse(reading).lemma())
                .distinct()
                .toList();
    }

    /** The tag that is only a slip of the hand away from this one. */
    public Optional<String> tagNear(String wrong) {
        return Suggestions.nearest(
                wrong,
                Stream.concat(source.stream(), translations.stream())
                        .flatMap(added -> added.tags().stream())
                        .toList());
    }

    /** A warning if the tag never comes. It is a part of the written value, which a repair replaces. */
    public Optional<Diagnostic> absentTag(SourceLocation at, String tag, String written) {
        if (hasTag(tag)) {
            return Optional.empty();
        }
        String problem = absence("tag " + tag);
        return Optional.of(tagNear(tag)
                .map(meant -> Diagnostic.warning(at, problem, Suggestions.didYouMean(meant))
                        .with(new Repair.ChangeValue(
                                written,
                                written.replaceFirst(
                                        "(?<![^. ])" + Pattern.quote(tag) + "(?![^. ])",
                                        Matcher.quoteReplacement(meant)))))
                .orElse(Diagnostic.warning(at, problem, "Correct the spelling, or remove what is not needed.")));
    }

    /** A warning if the lemma never comes. */
    public Optional<Diagnostic> absentLemma(SourceLocation at, String lemma) {
        if (hasLemma(lemma)) {
            return Optional.empty();
        }
        String problem = absence("lemma \"" + lemma + "\"");
        return Optional.of(lemmasOf(lemma).stream()
                .findFirst()
                .map(meant -> Diagnostic.warning(at, problem, "It is a form of \"" + meant + "\".")
                        .with(new Repair.ChangeValue(lemma, meant)))
                .orElse(Diagnostic.warning(at, problem, "Correct the spelling, or add the word.")));
    }

    /**
     * A warning if no word has these tags one straight after the other.
     *
     * @param tags with {@code *} for any tags, and an empty one last if no more may follow
     * @param anyTags how the language writes that star
     */
    public Optional<Diagnostic> wrongOrder(SourceLocation at, List<String> tags, String anyTags) {
        for (int i = 1; i < tags.size(); i++) {
            String tag = tags.get(i - 1);
            String next = tags.get(i);
            if (!tag.equals("*")
                    && !next.equals("*")
                    && hasTag(tag)
                    && (next.isEmpty() || hasTag(next))
                    && !any(added -> added.mayFollow(tag, next))) {
                return Optional.of(
                        next.isEmpty()
                                ? Diagnostic.warning(
                                        at,
                                        "No word's tags end with " + tag + ", so this matches nothing.",
                                        "Add " + anyTags + " for those that follow.")
                                : Diagnostic.warning(
                                        at,
                                        "No word has " + next + " straight after " + tag + ", so this matches nothing.",
                                        "Put the tags in the analyser's order, with " + anyTags
                                                + " for those between."));
            }
        }
        return Optional.empty();
    }

    /** Words the problem of something, such as {@code tag n}, that never comes. */
    public static String absence(String what) {
        return "Neither the dictionaries nor any rule gives the " + what + ".";
    }

    private boolean any(Predicate<AddedWords> test) {
        return source.isEmpty()
                || source.stream().anyMatch(test)
                || translations.stream().anyMatch(test);
    }
}
