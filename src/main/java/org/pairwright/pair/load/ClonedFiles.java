package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;

/** Asks git what a built file's sources were when it was committed, since a checkout's file times say nothing. */
final class ClonedFiles {
    /** No command used here looks at the working files, where a repository's settings could start a program. */
    private static final List<String> GIT =
            List.of("env", "GIT_ALLOW_PROTOCOL=none", "git", "--literal-pathspecs", "-c", "core.quotePath=false");

    private final Path folder;

    private ClonedFiles(Path folder) {
        this.folder = folder;
    }

    /** For each source in that commit, whether it is still the same. Empty unless a checkout wrote the built file. */
    static Map<Path, Boolean> compare(Path built, List<Path> sources) {
        Path folder = Objects.requireNonNull(built.getParent());
        try {
            return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                    .filter(above -> Files.exists(above.resolve(".git")))
                    .findFirst()
                    .map(top -> new ClonedFiles(top).compareWithCommit(built, sources))
                    .orElse(Map.of());
        } catch (InputException gitCannotTell) {
            return Map.of();
        }
    }

    private Map<Path, Boolean> compareWithCommit(Path built, List<Path> sources) {
        List<String> commit = git(Stream.of("rev-list", "-1", "HEAD", "--", nameOf(built)));
        if (commit.size() != 1 || !cameByCheckout(built, commit.get(0))) {
            return Map.of();
        }
        Map<String, Path> files = new HashMap<>();
        Stream.concat(Stream.of(built), sources.stream())
                .filter(file -> file.startsWith(folder) && !Files.isSymbolicLink(file))
                .forEach(file -> files.put(nameOf(file), file));
        Map<Path, Boolean> isSame = new HashMap<>();
        for (String line : git(Stream.concat(Stream.of("ls-tree", commit.get(0), "--"), files.keySet().stream()))) {
            String[] fields = line.split("[ \t]", 4);
            Path file = fields.length == 4 ? files.get(fields[3]) : null;
            if (file != null) {
                isSame.put(file, hasId(file, fields[2]));
            }
        }
        return isSame.getOrDefault(built, false) ? isSame : Map.of();
    }

    /** A checkout writes the index last. Where the commit itself was made, the file's time is still that of its build. */
    private boolean cameByCheckout(Path built, String commit) {
        List<String> paths = git(Stream.of("rev-parse", "--git-path", "index", "--git-path", "logs/HEAD"));
        if (paths.size() != 2 || BuiltFiles.timeOf(built).isAfter(BuiltFiles.timeOf(folder.resolve(paths.get(0))))) {
            return false;
        }
        return new String(AtomicFiles.read(folder.resolve(paths.get(1))), UTF_8)
                .lines()
                .noneMatch(line -> line.contains(" " + commit + " ") && line.contains("\tcommit"));
    }

    /** Git may have checked a text out with Windows's line ends. */
    private static boolean hasId(Path file, String id) {
        String content = new String(AtomicFiles.read(file), ISO_8859_1);
        return Stream.of(content, content.replace("\r\n", "\n")).anyMatch(text -> {
            try {
                byte[] blob = ("blob " + text.length() + "\0" + text).getBytes(ISO_8859_1);
                MessageDigest digest = MessageDigest.getInstance(id.length() == 40 ? "SHA-1" : "SHA-256");
                return HexFormat.of().formatHex(digest.digest(blob)).equals(id);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private String nameOf(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** What it prints; nothing if it fails. */
    private List<String> git(Stream<String> arguments) {
        List<String> lines = new ArrayList<>();
        List<String> command = Stream.concat(GIT.stream(), arguments).toList();
        return OutsideCommand.of(command, folder).run(lines::add).succeeded() ? lines : List.of();
    }
}
