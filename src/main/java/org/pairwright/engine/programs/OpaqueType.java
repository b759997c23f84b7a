package org.pairwright.engine.programs;

import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;

/** A program whose arguments we do not understand, and which therefore runs only with consent. */
public final class OpaqueType extends StageType {
    public OpaqueType(
            String program, String flags, String debianPackage, StageDescription description, String regtestName) {
        super(
                new Program(program, flags, debianPackage),
                description,
                new ToolNames(regtestName, ToolNames.UNKNOWN.debugSuffixes()));
    }

    public static StageType of(String program, String flags, String debianPackage, String regtestName) {
        return new OpaqueType(
                program, flags, debianPackage, StageDescription.of("other", program, StageRole.OTHER), regtestName);
    }

    @Override
    public boolean isFilter(Arguments arguments) {
        return false;
    }

    /** One is made for each call of an unknown program. */
    @Override
    public boolean equals(Object other) {
        return other instanceof OpaqueType type && program().equals(type.program());
    }

    @Override
    public int hashCode() {
        return program().hashCode();
    }
}
