package org.pairwright.pair;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;

/** Which files outside a pair's folder the user has agreed to change. Other pairs may use them too. */
public final class SharedFiles {
    /** A save was refused for want of that agreement. */
    public static final class NotAllowed extends InputException {
        private static final long serialVersionUID = 1;

        private final transient List<Path> files;

        private NotAllowed(List<Path> files) {
            super(warning(files), "Nothing was written. Give --shared if that is what you want.");
            this.files = files;
        }

        public List<Path> files() {
            return files;
        }
    }

    private final Path folder;
    private final Set<Path> allowed = ConcurrentHashMap.newKeySet();
    private volatile boolean allowsAll;

    public SharedFiles(Path pairFolder) {
        folder = pairFolder;
    }

    public static String warning(List<Path> files) {
        return "This writes to " + files.stream().map(Path::toString).collect(Collectors.joining(" and "))
                + ", outside the pair. Every pair that uses that language package gets the change.";
    }

    /** Where those of the files really are that lie outside the folder, by their name or through a link. */
    public List<Path> among(Collection<Path> files) {
        return files.stream()
                .filter(file -> !PairFolder.contains(folder, file))
                .map(PairFolder::real)
                .distinct()
                .sorted()
                .toList();
    }

    /** Those of {@link #among} that have not been allowed. */
    public List<Path> toConfirm(Collection<Path> files) {
        return among(files).stream()
                .filter(file -> !allowsAll && !allowed.contains(file))
                .toList();
    }

    /** It holds while the pair is open. */
    public void allow(Collection<Path> files) {
        allowed.addAll(among(files));
    }

    public void allowAll() {
        allowsAll = true;
    }

    public void require(Collection<Path> files) {
        List<Path> refused = toConfirm(files);
        if (!refused.isEmpty()) {
            throw new NotAllowed(refused);
        }
    }
}
