package org.pairwright.engine.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.source.InputException;
import org.pairwright.source.ScratchFolder;

/**
 * Constraint Grammar's {@code EXTERNAL} rule starts any program, so a grammar that has one is not harmless. The
 * compiled format changes between versions, so CG's own tool is asked to list the rules, which runs none of them.
 */
final class ExternalRules {
    private static final String LISTER = "vislcg3";
    private static final byte[] COMPILED = "CG3B".getBytes(UTF_8);
    private static final Pattern EXTERNAL = Pattern.compile("(?<![^\\s\"])EXTERNAL[-_ ](?:ONCE|ALWAYS)");
    private static final int MOST_REMEMBERED = 256;

    private record Version(Path grammar, FileTime modified, long size) {}

    /** Listing the largest of Debian's grammars takes 0.16 s, and every reload asks. */
    private static final Map<Version, Boolean> VERDICTS = new ConcurrentHashMap<>();

    private ExternalRules() {}

    /** True also where it cannot be told, as for a grammar that is damaged or not compiled. */
    static boolean mayBeIn(String name, Path folder) {
        try {
            Path grammar = folder.resolve(name).toAbsolutePath();
            if (Files.notExists(grammar)
                    || InstalledPrograms.find("cg-proc", folder).isEmpty()) {
                return false;
            }
            Version version = new Version(grammar, Files.getLastModifiedTime(grammar), Files.size(grammar));
            Boolean verdict = VERDICTS.get(version);
            if (verdict == null) {
                verdict = !isCompiled(grammar) || mayBeListed(grammar, folder);
                if (VERDICTS.size() >= MOST_REMEMBERED) {
                    VERDICTS.clear();
                }
                VERDICTS.put(version, verdict);
            }
            return verdict;
        } catch (IOException | InvalidPathException | InputException e) {
            return true;
        }
    }

    private static boolean isCompiled(Path grammar) throws IOException {
        if (!Files.isRegularFile(grammar)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(grammar)) {
            return Arrays.equals(in.readNBytes(COMPILED.length), COMPILED);
        }
    }

    private static boolean mayBeListed(Path grammar, Path folder) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Path listing = scratch.path().resolve("listing.rlx");
            List<String> command = List.of(
                    LISTER, "--grammar", grammar.toString(), "--grammar-only", "--grammar-out", listing.toString());
            return !OutsideCommand.of(command, folder).run(line -> {}).succeeded()
                    || EXTERNAL.matcher(new String(Files.readAllBytes(listing), UTF_8))
                            .find();
        }
    }
}
