package org.pairwright.engine.transfer;

import java.util.List;

/** A {@code <def-macro>}. Its body is set once, after all are declared, because macros call each other in any order. */
final class Macro {
    private final String name;
    private final int parameters;
    private List<Statement> body = List.of();

    Macro(String name, int parameters) {
        this.name = name;
        this.parameters = parameters;
    }

    String name() {
        return name;
    }

    int parameters() {
        return parameters;
    }

    List<Statement> body() {
        return body;
    }

    void define(List<Statement> statements) {
        body = statements;
    }
}
