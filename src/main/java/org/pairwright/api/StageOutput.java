package org.pairwright.api;

/**
 * What one stage made of a text.
 *
 * @param title such as "Analysis"
 * @param program the native program that the stage stands for, such as {@code lt-proc}
 * @param stream the output in Apertium's stream format, as that program prints it
 */
public record StageOutput(String title, String program, String stream) {}
