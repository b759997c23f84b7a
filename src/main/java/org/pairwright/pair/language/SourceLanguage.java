package org.pairwright.pair.language;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.TextFile;

/**
 * A language that a pair's files are written in. Every translation makes one of each, so a language loads its tables only
 * when it is first asked something.
 */
public abstract class SourceLanguage {
    /** What its files hold. */
    public enum Subject {
        WORDS,
        CHOICES,
        STRUCTURE,
        OTHER
    }

    private final String title;
    private final Subject subject;
    private final List<String> endings;

    /** The endings are those of its files' names, such as {@code ".dix .metadix"}. */
    protected SourceLanguage(String title, Subject subject, String endings) {
        this.title = title;
        this.subject = subject;
        this.endings = endings.isEmpty() ? List.of() : List.of(endings.split(" ", 0));
    }

    public final String title() {
        return title;
    }

    public final Subject subject() {
        return subject;
    }

    /** Whether a file of this name is in this language. */
    public boolean claims(String fileName) {
        for (String ending : endings) {
            if (fileName.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    public abstract LineSyntax syntax();

    /** Takes any text, and never refuses one for its mistakes. */
    public SourceIndex index(Path file, String text) {
        return new SourceIndex(this, file, text);
    }

    /** Whether its files hold rules that the trace follows, and that are held against the bilingual dictionary. */
    public boolean hasRules() {
        return false;
    }

    /** Whether a file can include others, and so be included itself. */
    public boolean hasIncludes() {
        return false;
    }

    /** Whether its own compiler may take bytes that are not UTF-8, as in an old comment. */
    public boolean toleratesStrayBytes() {
        return true;
    }

    /** Whether a full check needs a compiler outside Pairwright, and so the file's pair. */
    public boolean needsOutsideCompiler() {
        return false;
    }

    /**
     * What is wrong in a file and those that it includes. A diagnostic's repairs become quick fixes through {@link
     * SourceIndex#editFor}. It may throw an {@link InputException} at a mistake that ends the check.
     */
    public List<Diagnostic> check(SourceUnit unit, FileUsage usage) {
        return new NameChecks(unit).all();
    }

    /** Throws an {@link InputException} if an edit that the user did not type must not be saved like this. */
    public void requireWellFormed(TextFile file) {}
}
