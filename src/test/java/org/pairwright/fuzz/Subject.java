package org.pairwright.fuzz;

import java.nio.file.Path;
import java.util.List;

/**
 * A parser under test.
 *
 * @param file holds a good sample, and then each mutant in turn
 * @param names the elements and attributes of an XML language; otherwise none
 * @param use reads the file and uses what it read, throwing nothing but an {@code InputException}
 */
record Subject(Path file, List<String> names, Runnable use) {
    Subject(Path file, Runnable use) {
        this(file, List.of(), use);
    }
}
