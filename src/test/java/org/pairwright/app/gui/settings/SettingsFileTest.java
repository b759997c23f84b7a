package org.pairwright.app.gui.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

class SettingsFileTest {
    @TempDir
    Path scratch;

    @Test
    void givesBackWhatWasWritten() {
        Path rules = scratch.resolve("mi par ñ").resolve("a.t1x");
        RecentPair pair = new RecentPair(
                rules.getParent(),
                "spa-eng",
                "¿\"Sí\"?",
                List.of("US"),
                List.of(new SourceLocation(rules, 4, 2)),
                rules);
        Settings settings = Settings.DEFAULT
                .withTheme(Theme.DARK)
                .withZoom(130)
                .withRecent(RecentPair.fresh(null, "eng-spa"))
                .withRecent(pair);
        new SettingsFile(scratch.resolve("window.json")).write(settings);

        assertThat(new SettingsFile(scratch.resolve("window.json")).read()).isEqualTo(settings);
    }

    @Test
    void leavesANewerVersionsFileAlone() throws IOException {
        Path path = Files.writeString(scratch.resolve("window.json"), "{\"version\": 2}");
        SettingsFile file = new SettingsFile(path);

        assertThatThrownBy(file::read).isInstanceOf(InputException.class).hasMessageContaining("newer Pairwright");
        file.write(Settings.DEFAULT);
        assertThat(path).hasContent("{\"version\": 2}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"version\": 1, \"sett", "[]", "{\"version\": 1}"})
    void saysWhenTheFileIsDamaged(String content) throws IOException {
        SettingsFile file = new SettingsFile(Files.writeString(scratch.resolve("window.json"), content));
        assertThatThrownBy(file::read).isInstanceOf(InputException.class).hasMessageContaining("damaged");
    }
}
