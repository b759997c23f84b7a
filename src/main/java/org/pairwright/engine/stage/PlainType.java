package org.pairwright.engine.stage;

import java.util.function.BiFunction;

/** A stage of Apertium's own that reads no file. */
public final class PlainType extends BuiltInType {
    private final BiFunction<Arguments, ApertiumRelease, Stage> maker;

    public PlainType(
            String program,
            String flags,
            StageDescription description,
            ToolNames names,
            BiFunction<Arguments, ApertiumRelease, Stage> maker) {
        super(new Program(program, flags, "apertium"), description, names);
        this.maker = maker;
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return maker.apply(arguments, files.release());
    }
}
