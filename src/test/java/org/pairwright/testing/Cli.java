package org.pairwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.app.cli.Console;
import org.pairwright.app.cli.Pairwright;
import org.pairwright.engine.stage.ApertiumRelease;

/** Runs the command line in this process. */
public final class Cli {
    private Cli() {}

    /** Gives the output of a command that must succeed. Arguments may be paths. */
    public static String run(String input, Object... arguments) {
        Native.Result result = attempt(input, arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    /** The same as that release of Apertium. */
    public static String run(ApertiumRelease release, String input, Object... arguments) {
        Native.Result result =
                attempt(Map.of(ApertiumRelease.VARIABLE, release.number()), input.getBytes(UTF_8), arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    public static Native.Result attempt(String input, Object... arguments) {
        return attempt(Map.of(), input.getBytes(UTF_8), arguments);
    }

    public static Native.Result attempt(Map<String, String> environment, byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Pairwright.run(
                new Console(new ByteArrayInputStream(input), out, err, environment),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Native.Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
