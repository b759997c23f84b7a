package org.pairwright.engine.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;
import org.pairwright.testing.Stages;

@Timeout(120)
@Tag("slow")
class OutsideProgramsTest {
    private final OutsidePrograms programs = new OutsidePrograms();

    @TempDir
    Path folder;

    @AfterEach
    void noProcessOutlivesClose() {
        programs.close();
        assertThat(Scripts.running(folder)).isEmpty();
    }

    @Test
    void streamsMoreThanAnyPipeHoldsOnTheCallersThread() throws IOException {
        String input = "^año<n>$ [😀]\\^ ".repeat(100_000);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        StringBuilder output = new StringBuilder();
        TokenSink next = new ForwardingSink(new StreamPrinter(output)) {
            @Override
            public void word(String form, Origin origin) {
                threads.add(Thread.currentThread());
                super.word(form, origin);
            }
        };
        StreamParser parser = new StreamParser(script("cat").start(next, TraceSink.OFF), false);

        parser.feed(input);
        assertThat(output.length()).isPositive();
        parser.end();

        assertThat(output.toString().equals(input)).isTrue();
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void aProgramThatDiesIsQuotedAndStartedAgain() throws IOException {
        Stage stage = script("[ -e tried ] && exec cat; : > tried; echo 'no such rule' >&2; exit 3");

        assertThatThrownBy(() -> Stages.run(stage, "^a$ ".repeat(50_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("died with exit status 3", "no such rule");
        assertThat(Stages.run(stage, "^a$ ")).isEqualTo("^a$ ");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void aProgramThatHangsIsStopped(int words) throws IOException {
        try (OutsidePrograms impatient = new OutsidePrograms(Duration.ofSeconds(1))) {
            Stage stage = Scripts.stage(impatient, Scripts.write(folder, "sleep 600; cat"), folder);

            assertThatThrownBy(() -> Stages.run(stage, "^a$ ".repeat(words)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("gave no answer");
            assertThat(Scripts.running(folder)).isEmpty();
        }
    }

    @Test
    void endlessOutputIsRefused() throws IOException {
        Stage stage = script("yes");

        assertThatThrownBy(() -> Stages.run(stage, "^a$ ")).hasMessageContaining("printed without end");
    }

    @Test
    void aMissingProgramFailsTheRun() {
        Stage stage = Scripts.stage(programs, List.of("hfst-absent"), folder);

        assertThatThrownBy(() -> Stages.run(stage, "^a$ "))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Debian package hfst");
    }

    @Test
    void anInterruptCancelsTheRun() throws IOException {
        Stage stage = script("echo '^begun$'; sleep 600; cat");
        TokenSink interrupting = new ForwardingSink(new TokenList()) {
            @Override
            public void word(String form, Origin origin) {
                Thread.currentThread().interrupt();
            }
        };
        StreamParser parser = new StreamParser(stage.start(interrupting, TraceSink.OFF), false);

        assertThatThrownBy(() -> parser.feed("^a$ ".repeat(100_000))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Scripts.running(folder)).isEmpty();
    }

    @Test
    void closeEndsARunThatWasLeftOpen() throws IOException {
        TokenSink run = script("cat; true").start(new TokenList(), TraceSink.OFF);
        run.text("a".repeat(100_000));

        programs.close();

        assertThat(Scripts.running(folder)).isEmpty();
        assertThatThrownBy(run::end).isInstanceOf(CancellationException.class);
    }

    @Test
    void aProgramThatHoldsNulsStillGivesAllItsOutput() throws IOException {
        List<String> command = new ArrayList<>(Scripts.write(folder, "cat > held; cat held"));
        command.add("-z");

        assertThat(Stages.run(Scripts.stage(programs, command, folder), "a\0b\0c"))
                .isEqualTo("a\0b\0c");
    }

    @Test
    void wordsStayLinkedAcrossAnyProgram() throws IOException {
        assertThat(Traced.run(script("tr ab xy"), "^a<n>$ ^b<n>$\n").links()).containsExactly("x<n>[0]", "y<n>[1]");
        assertThat(Traced.run(script("tr -d '^$'"), "^a$ ^b$\n").links()).containsExactly("a[0]", "b[1]");
    }

    private Stage script(String body) throws IOException {
        return Scripts.stage(programs, Scripts.write(folder, body), folder);
    }
}
