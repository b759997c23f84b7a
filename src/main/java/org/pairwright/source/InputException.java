package org.pairwright.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Work cannot go on because of the user's input. It is shown as its diagnostics, never as a stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::format).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(@Nullable SourceLocation at, String problem, String remedy) {
        this(List.of(Diagnostic.error(at, problem, remedy)));
    }

    public InputException(String problem, String remedy) {
        this(null, problem, remedy);
    }

    public static InputException cannotRead(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(
                    SourceLocation.of(file), "The file does not exist.", "Check its name and folder.");
        }
        return new InputException(
                SourceLocation.of(file), "Cannot read it: " + reason(cause) + ".", "Check that it is a readable file.");
    }

    public static InputException cannotWrite(Path file, IOException cause) {
        return new InputException(
                SourceLocation.of(file),
                "Cannot write it: " + reason(cause) + ".",
                "Check that its folder exists, is writable and has room.");
    }

    /** A file's text names another file in a way that this system does not allow. */
    public static InputException badName(SourceLocation at, InvalidPathException cause) {
        return new InputException(
                at,
                "\"" + cause.getInput().replaceAll("\\p{Cc}", "?") + "\" cannot be a file's name on this system.",
                "Mend the name.");
    }

    /** Whether it blames a line of a file, and so would come again. A killed compiler or a full disk may not. */
    public boolean isAtLine() {
        return diagnostics.stream()
                .anyMatch(found ->
                        found.isError() && found.at() != null && found.at().line() > 0);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such folder";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }
}
