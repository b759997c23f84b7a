package org.pairwright.pair.make;

import java.util.List;
import org.pairwright.source.SourceLocation;

/** How the Makefile builds one file, with every variable replaced. */
public record MakeRule(List<String> prerequisites, List<String> commands, SourceLocation at) {
    public MakeRule {
        prerequisites = List.copyOf(prerequisites);
        commands = List.copyOf(commands);
    }
}
