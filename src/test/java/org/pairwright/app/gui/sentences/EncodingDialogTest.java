package org.pairwright.app.gui.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.EncodingSample;
import org.testfx.framework.junit5.ApplicationTest;

class EncodingDialogTest extends ApplicationTest {
    @TempDir
    Path folder;

    @Test
    void showsTheLinesThatTellEncodingsApartAndChoosesNone() throws IOException {
        Charset charset = Charset.forName("windows-1250");
        Path file = Files.writeString(folder.resolve("words.csv"), "a,b\n".repeat(5000) + "řeka,river\n", charset);
        AtomicReference<EncodingDialog> dialog = new AtomicReference<>();
        interact(() -> {
            dialog.set(new EncodingDialog(EncodingSample.of(file), Optional.empty()));
            dialog.get().show();
        });
        assertThat(lookup("Use this encoding").queryButton().isDisabled()).isTrue();

        clickOn("Central European (Windows)");
        assertThat(lookup("#encoding-preview").queryTextInputControl().getText())
                .isEqualTo("řeka,river");
        clickOn("Use this encoding");

        assertThat(dialog.get().getResult()).isEqualTo(charset);
    }
}
