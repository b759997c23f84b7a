package org.pairwright.engine.recursive.syntax;

import org.jspecify.annotations.Nullable;

/** One clause of an {@code if}. It has no condition if it is {@code else} or {@code always}. */
public record IfClause<T>(@Nullable RtxCondition condition, T result) {}
