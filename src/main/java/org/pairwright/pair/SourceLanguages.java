package org.pairwright.pair;

import static org.pairwright.pair.language.SourceLanguage.Subject.OTHER;
import static org.pairwright.pair.language.SourceLanguage.Subject.WORDS;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.pair.language.PlainLanguage;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.anaphora.AnaphoraLanguage;
import org.pairwright.pair.language.capitals.CapitalsLanguage;
import org.pairwright.pair.language.cg.GrammarLanguage;
import org.pairwright.pair.language.dictionary.DictionaryLanguage;
import org.pairwright.pair.language.dictionary.SeparableLanguage;
import org.pairwright.pair.language.modes.ModesLanguage;
import org.pairwright.pair.language.recursive.RtxLanguage;
import org.pairwright.pair.language.selection.SelectionLanguage;
import org.pairwright.pair.language.transfer.RecursiveXmlLanguage;
import org.pairwright.pair.language.transfer.TransferLanguage;
import org.pairwright.pair.language.xml.OtherXmlLanguage;
import org.pairwright.pair.language.xml.XmlLanguage;
import org.pairwright.source.TolerantXml;

/** The registry of source languages. The constants are for code that reads or writes one of those languages itself. */
public final class SourceLanguages {
    public static final SourceLanguage DICTIONARY = new DictionaryLanguage();
    public static final SourceLanguage SELECTION = new SelectionLanguage();
    public static final SourceLanguage TRANSFER = new TransferLanguage();

    private static final SourceLanguage RECURSIVE = new RtxLanguage();
    private static final SourceLanguage RECURSIVE_XML = new RecursiveXmlLanguage();

    /** What stages are built from. */
    private static final List<SourceLanguage> SOURCES = List.of(
            DICTIONARY,
            SELECTION,
            TRANSFER,
            new SeparableLanguage(),
            new XmlLanguage("Equivalent characters", OTHER, ".acx", "analysis-chars"),
            new AnaphoraLanguage(),
            new CapitalsLanguage(),
            new GrammarLanguage(),
            RECURSIVE,
            RECURSIVE_XML,
            new PlainLanguage("Lexicons in lexc", WORDS, ".lexc", "lexc"),
            new PlainLanguage("Lexicons in lexd", WORDS, ".lexd", "lexd"),
            new PlainLanguage("Two-level or spelling rules", WORDS, ".twol .twoc .spellrelax", "twol"));

    private SourceLanguages() {}

    /** The language of a source that a stage is built from, going by its name. */
    public static Optional<SourceLanguage> ofSource(Path file) {
        return claiming(SOURCES, file);
    }

    /** The language of any file. XML goes by its root element where that is known, whatever the file is called. */
    public static SourceLanguage of(Path file, String text) {
        Optional<SourceLanguage> named = claiming(AllFiles.LANGUAGES, file);
        // rtx-comp takes XML under any name, and only its rules tell it from other transfer.
        if (named.equals(Optional.of(RECURSIVE))
                ? text.stripLeading().startsWith("<")
                : text.contains(" firstChunk=") && TolerantXml.rootOf(text).equals("transfer")) {
            return RECURSIVE_XML;
        } else if (named.isPresent() && !(named.get() instanceof XmlLanguage)) {
            return named.get();
        }
        String root = TolerantXml.rootOf(text);
        return Stream.concat(named.stream(), AllFiles.LANGUAGES.stream())
                .filter(language ->
                        language instanceof XmlLanguage xml && xml.roots().contains(root))
                .findFirst()
                .or(() -> named)
                .orElse(root.isEmpty() ? AllFiles.TEXT : AllFiles.OTHER_XML);
    }

    /** Whether it is something that {@code check} has a view on, and not a Makefile or a text. */
    public static boolean isCheckable(SourceLanguage language) {
        return language instanceof XmlLanguage || SOURCES.contains(language);
    }

    private static Optional<SourceLanguage> claiming(List<SourceLanguage> languages, Path file) {
        return languages.stream()
                .filter(language -> language.claims(file.toString()))
                .findFirst();
    }

    /** With the pair's other files, which a translation has no need to know. */
    private static final class AllFiles {
        static final SourceLanguage MODES = new ModesLanguage();
        static final SourceLanguage OTHER_XML = new OtherXmlLanguage(Stream.concat(SOURCES.stream(), Stream.of(MODES)));
        static final SourceLanguage MAKE = new PlainLanguage("Makefile or mode", OTHER, "Makefile .am .mode", "make");
        static final SourceLanguage TEXT = new PlainLanguage("Plain text", OTHER, "", "text");
        static final List<SourceLanguage> LANGUAGES = Stream.concat(SOURCES.stream(), Stream.of(MODES, OTHER_XML, MAKE))
                .toList();
    }
}
