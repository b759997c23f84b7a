package org.pairwright.app.cli;

import picocli.CommandLine;

/** Reads an option that says how many. */
final class CountConverter implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String value) {
        if (!value.matches("\\d{1,18}")) {
            throw new CommandLine.TypeConversionException("'" + value + "' is not a whole number from 0 up");
        }
        return Long.valueOf(value);
    }
}
