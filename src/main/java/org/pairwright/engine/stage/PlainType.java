package org.pairwright.engine.stage;

import java.util.function.Function;

/** A stage of Apertium's own that reads no file. */
public final class PlainType extends BuiltInType {
    private final Function<Arguments, Stage> maker;

    public PlainType(
            String program,
            String flags,
            StageDescription description,
            ToolNames names,
            Function<Arguments, Stage> maker) {
        super(new Program(program, flags, "apertium"), description, names);
        this.maker = maker;
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return maker.apply(arguments);
    }
}
