package org.pairwright.learn.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.pair.Pair;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SaveLock;
import org.pairwright.source.UserFolders;

/**
 * Where a mode's review is kept.
 *
 * @param root nothing is written outside it
 * @param shared has what people decide, which git carries
 * @param local has scores and pending candidates, in files whose names begin with the prefix
 * @param isCopy whether the local folder is a copy in the user's cache, since the pair is read-only
 */
record ReviewFolder(Path root, Path shared, Path local, String prefix, boolean isCopy) {
    static ReviewFolder of(Pair pair, String mode) {
        String name = URLEncoder.encode(mode, UTF_8);
        Path local = pair.store().resolve("review");
        ReviewFolder own = new ReviewFolder(
                pair.folder(), PairFolder.shared(pair.folder()).resolve(name), local, name + ".", false);
        boolean isWritable = Stream.iterate(local, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .limit(1)
                .allMatch(Files::isWritable);
        return isWritable ? own : own.copied();
    }

    /** For judgements that belong to no pair. */
    static ReviewFolder plain(Path folder) {
        return new ReviewFolder(folder, folder, folder, "", false);
    }

    Path local(String name) {
        return local.resolve(prefix + name);
    }

    /** The variable {@code PAIRWRIGHT_REVIEWER}, else git's {@code user.name}, else the login name. */
    String reviewer() {
        return Optional.ofNullable(System.getenv("PAIRWRIGHT_REVIEWER"))
                .filter(name -> !name.isBlank())
                .or(this::nameInGit)
                .orElseGet(() -> System.getProperty("user.name"))
                .strip();
    }

    /** Runs work that reads and then replaces a reviewer's files. */
    void exclusively(Runnable work) {
        SaveLock.holding(local("lines.lock"), () -> {
            work.run();
            return true;
        });
    }

    /** If the first release's database of this name is there, hands it over to be written as text, and then sets it aside. */
    void convert(String name, String contents, Consumer<Database> conversion) {
        Path old = local(name);
        if (Files.exists(old)) {
            exclusively(() -> {
                if (Files.exists(old)) {
                    conversion.accept(new Database(old, contents, List.of(List.of())));
                    setAside(old);
                }
            });
        }
    }

    private static void setAside(Path file) {
        try {
            Files.move(file, Path.of(file + ".converted"), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    /** Differs once any of the files has been written, replaced or removed. */
    static String stampOf(Collection<Path> files) {
        return StateDigest.ofTexts(files.stream()
                .sorted()
                .map(file -> {
                    try {
                        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                        return file + " " + now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
                    } catch (IOException missing) {
                        return "";
                    }
                })
                .toList());
    }

    /** Those whose names pass the test, sorted; none if there is no such folder. */
    static List<Path> filesIn(Path folder, Predicate<String> isNamed) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> isNamed.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    /** The copy is named after the originals as they are, so a change to them makes a new one. */
    private ReviewFolder copied() {
        List<Path> files = filesIn(local, name -> name.startsWith(prefix) && name.matches(".*\\.(sqlite|json)"));
        Path copy = UserFolders.cache()
                .resolve("review")
                .resolve(StateDigest.ofTexts(List.of(root.toString(), prefix, stampOf(files))));
        ReviewFolder copied = new ReviewFolder(root, shared, copy, prefix, true);
        copied.exclusively(() -> {
            if (!Files.exists(copy.resolve("complete"))) {
                files.forEach(file -> AtomicFiles.write(copy.resolve(file.getFileName()), AtomicFiles.read(file)));
                AtomicFiles.write(copy.resolve("complete"), "");
            }
        });
        return copied;
    }

    private Optional<String> nameInGit() {
        return InstalledPrograms.find("git", root).flatMap(git -> {
            try (InputStream said = new ProcessBuilder(git.toString(), "config", "user.name")
                    .directory(root.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getInputStream()) {
                return Optional.of(new String(said.readAllBytes(), UTF_8)).filter(name -> !name.isBlank());
            } catch (IOException e) {
                return Optional.empty();
            }
        });
    }
}
