package org.pairwright.pair.language;

/**
 * A language of which only the colours and comments are known, from {@code resources/language/NAME.syntax}. Its own
 * compiler checks it.
 */
public final class PlainLanguage extends SourceLanguage {
    private final String name;

    public PlainLanguage(String title, Subject subject, String endings, String name) {
        super(title, subject, endings);
        this.name = name;
    }

    @Override
    public LineSyntax syntax() {
        return KeywordSyntax.named(name);
    }

    @Override
    public boolean needsOutsideCompiler() {
        return true;
    }
}
