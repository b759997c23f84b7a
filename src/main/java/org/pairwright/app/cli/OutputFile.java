package org.pairwright.app.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an option or parameter as naming what the command writes. Every other file that is named is an input. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface OutputFile {
    /** The endings of those files of a pair that the command is there to write. */
    String[] mayReplace() default {};
}
