package org.pairwright.pair;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a source file is written in. */
public enum SourceLanguage {
    DICTIONARY("Dictionary", true, "dix", "metadix"),
    SELECTION("Selection rules", true, "lrx", "metalrx"),
    TRANSFER("Transfer rules", true, "t1x", "t2x", "t3x", "t4x"),
    EQUIVALENTS("Equivalent characters", true, "acx"),
    SEPARABLE("Separable words", true, "lsx", "l1x", "l2x"),
    ANAPHORA("Anaphora rules", true, "arx"),
    CONSTRAINT_GRAMMAR("Constraint Grammar", false, "rlx", "cg3"),
    RECURSIVE_TRANSFER("Recursive transfer rules", false, "rtx"),
    LEXICON("HFST source", false, "lexc", "lexd", "twol", "twoc", "spellrelax");

    private final String title;
    private final boolean xml;
    private final String extensions;

    SourceLanguage(String title, boolean xml, String... extensions) {
        this.title = title;
        this.xml = xml;
        this.extensions = String.join("|", extensions);
    }

    /** Going by the extension. */
    public static Optional<SourceLanguage> of(Path file) {
        return Stream.of(values())
                .filter(language -> file.toString().matches("(?s).*\\.(" + language.extensions + ")(\\.xml)?"))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public boolean isXml() {
        return xml;
    }
}
