package org.pairwright.engine.stage;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pairwright.source.XmlElement;

/** A script or stylesheet that rewrites an XML source. We apply it to the parsed source, so that places in it survive. */
public final class Preprocessor extends BuildTool {
    /** It takes the source and the options that the syntax has read. */
    public interface Rewriting {
        XmlElement apply(XmlElement source, List<String> options, ApertiumRelease release);
    }

    private final Function<MakeCommand, Optional<MakeCommand.Use>> syntax;
    private final Rewriting rewriting;

    /** One that every release runs alike. */
    public Preprocessor(
            String name,
            Function<MakeCommand, Optional<MakeCommand.Use>> syntax,
            BiFunction<XmlElement, List<String>, XmlElement> rewriting) {
        this(name, syntax, (source, options, release) -> rewriting.apply(source, options));
    }

    public Preprocessor(String name, Function<MakeCommand, Optional<MakeCommand.Use>> syntax, Rewriting rewriting) {
        super(name);
        this.syntax = syntax;
        this.rewriting = rewriting;
    }

    /** One that takes an input and an output file. */
    public static Preprocessor converter(String name, UnaryOperator<XmlElement> rewriting) {
        return new Preprocessor(name, MakeCommand::asConversion, (source, options) -> rewriting.apply(source));
    }

    /** One that takes a variant and a file, and prints. */
    public static Preprocessor filter(String name, BiFunction<XmlElement, String, XmlElement> rewriting) {
        return new Preprocessor(
                name, command -> command.asFilter(1), (source, options) -> rewriting.apply(source, options.get(0)));
    }

    /** The name of the stylesheet that another tool writes. */
    public static String stylesheetFrom(String tool) {
        return tool + "-stylesheet";
    }

    @Override
    public Optional<MakeCommand.Use> read(MakeCommand command) {
        return syntax.apply(command);
    }

    public XmlElement apply(XmlElement source, List<String> options, ApertiumRelease release) {
        return rewriting.apply(source, options, release);
    }
}
