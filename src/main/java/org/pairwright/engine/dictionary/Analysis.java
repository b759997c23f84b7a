package org.pairwright.engine.dictionary;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** Morphological analysis: what it knows about words. An {@link AnalysisRun} finds them in the text. */
final class Analysis implements Stage {
    private final Dictionary dictionary;
    private final LookupOptions options;
    private final CaseMatching matching;
    private final @Nullable Compounds compounds;
    private final ReadingPrinter printer;
    private final PrefixTree prefixes;
    private final BitSet ignored = new BitSet();
    private final Memo<String> compoundForms = new Memo<>(this::analyseCompound);
    private final Memo<String> unknownForms = new Memo<>(this::analyseUnknown);

    Analysis(Dictionary dictionary, LookupOptions options) {
        this(dictionary, options, null);
    }

    private Analysis(Dictionary dictionary, LookupOptions options, @Nullable Analysis base) {
        this.dictionary = dictionary;
        this.options = options;
        matching = CaseMatching.EITHER.unless(options.caseSensitive());
        compounds = options.mode() == LookupMode.COMPOUND_ANALYSIS
                ? new Compounds(dictionary, matching, options.mostCompoundJoints())
                : null;
        printer = new ReadingPrinter(
                dictionary.symbols(), options.weights(), compounds == null ? Set.of() : compounds.tags());
        prefixes = base == null
                ? new PrefixTree(Walk.start(dictionary), this::read)
                : new PrefixTree(
                        Walk.start(dictionary),
                        this::read,
                        base.prefixes,
                        Predicate.not(List.copyOf(base.dictionary.sections())::contains));
        for (int character : options.spelling().ignored()) {
            ignored.set(character);
        }
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new AnalysisRun(this, new TextWindow(dictionary.symbols(), ignored), next, trace);
    }

    /** For this dictionary with further sections. It uses what this one remembers, where that still holds. */
    Analysis extendedTo(Dictionary larger) {
        boolean holds = larger.sections().containsAll(dictionary.sections())
                && (compounds == null || larger.hasAlphabetOf(dictionary));
        return new Analysis(larger, options, holds ? this : null);
    }

    Dictionary dictionary() {
        return dictionary;
    }

    boolean flushesOnNul() {
        return options.nullFlush();
    }

    PrefixTree prefixes() {
        return prefixes;
    }

    /** Whether entries of this type make a word when the symbol follows them. */
    boolean endsWord(@Nullable SectionType ending, int following) {
        return ending != null && (ending != SectionType.STANDARD || !dictionary.isWordPart(following));
    }

    boolean triesCompounds() {
        return compounds != null;
    }

    boolean hasLeftPart(Walk walk) {
        return compounds != null && compounds.hasLeftPart(walk);
    }

    /** The surface form with its readings, or nothing when it is only ever part of a compound. */
    String knownForm(String surface, Walk walk) {
        return form(surface, surface, wholeWords(walk));
    }

    /** The surface form with its readings as a compound, or nothing. */
    String compoundForm(String surface) {
        return compoundForms.get(surface);
    }

    /** The surface form as a compound or, failing that, marked as unknown. */
    String unknownForm(String surface) {
        return unknownForms.get(surface);
    }

    private Walk read(Walk walk, int symbol) {
        Walk going = compounds != null && endsWord(walk.ending(), symbol) ? wholeWords(walk) : walk;
        return options.spelling().read(going, symbol, matching);
    }

    private Walk wholeWords(Walk walk) {
        return compounds == null ? walk : compounds.withoutLeftParts(walk);
    }

    private String analyseCompound(String surface) {
        return compounds == null ? "" : form(surface, surface, compounds.split(surface));
    }

    private String analyseUnknown(String surface) {
        String form = analyseCompound(surface);
        if (form.isEmpty() && options.release().isAtLeast(ApertiumRelease.V3_9)) {
            form = analyseLowered(surface);
        }
        String escaped = Escapes.escape(surface);
        return form.isEmpty() ? escaped + "/*" + escaped : form;
    }

    /** A second try for a word whose capitals had too many ways to be read. As in lt-proc, it is read by UTF-16 units. */
    private String analyseLowered(String surface) {
        String lowered = LetterCase.lower(surface);
        Walk walk = prefixes.root().walk();
        for (int i = 0; i < lowered.length() && walk.isAlive(); i++) {
            walk = walk.read(lowered.charAt(i), matching);
        }
        String form = form(surface, lowered, wholeWords(walk));
        return form.isEmpty() && compounds != null && !lowered.equals(surface)
                ? form(surface, lowered, compounds.split(lowered))
                : form;
    }

    private String form(String surface, String asRead, Walk walk) {
        Capitals capitals = options.dictionaryCase() ? Capitals.NONE : Capitals.ofSurface(asRead);
        List<String> readings = printer.readings(walk, capitals);
        return readings.isEmpty() ? "" : Escapes.escape(surface) + "/" + String.join("/", readings);
    }
}
