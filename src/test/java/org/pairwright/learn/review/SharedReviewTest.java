package org.pairwright.learn.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.Listing;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Several people review one pair through git. */
@Tag("slow")
class SharedReviewTest {
    @TempDir
    Path scratch;

    private Path ana;

    @BeforeEach
    void commitTheDemo() {
        ana = Folders.demo(scratch);
        git(ana, "init", "-q", "-b", "main");
        name(ana, "Ana Núñez");
        commit(ana);
    }

    @Test
    void twoClonesMergeCleanlyAndBothShowEveryDecision() {
        Path ben = cloned("Ben");
        entries(ana, "accept", "vecino", "piso=flat");
        entries(ana, "add", "coche bomba", "car bomb", "n");
        entries(ana, "accept", "coche bomba");
        entries(ana, "reject", "tienda", "--note", "Also a tent.\tAsk\nBen");
        entries(ben, "add", "casa de campo", "country house", "n");
        entries(ben, "accept", "nevera", "casa de campo");
        entries(ben, "reject", "arreglar");
        entries(ben, "unsure", "tienda");
        commit(ana);
        commit(ben);
        git(ben, "pull", "-q", "--no-rebase", "--no-edit");
        git(ana, "pull", "-q", "--ff-only", ben.toString(), "main");

        for (Path clone : List.of(ana, ben, cloned("Cy"))) {
            assertThat(decisions(clone))
                    .containsExactlyInAnyOrder(
                            "vecino accepted Ana Núñez",
                            "piso accepted Ana Núñez",
                            "coche bomba accepted Ana Núñez",
                            "nevera accepted Ben",
                            "casa de campo accepted Ben",
                            "arreglar rejected Ben",
                            "tienda unsure Ana Núñez: rejected, Ben: unsure");
            assertThat(entries(clone, "list", "--only", "disputed", "--json"))
                    .contains("Also a tent.\\tAsk\\nBen")
                    .doesNotContain("vecino\",");
            assertThat(Cli.run("coches bomba, casas de campo, neveras", "translate", "-d", clone, DemoPair.MODE))
                    .isEqualToIgnoringWhitespace("car bombs, country houses, fridges");
            assertThat(entries(clone, "list", "--recommended")).doesNotContain("arreglar");
            assertThat(git(clone, "status", "--porcelain")).isEmpty();
        }

        entries(ana, "take-back", "--all");
        assertThat(git(
                        ana,
                        "diff",
                        "--stat",
                        git(ana, "rev-list", "--max-parents=0", "HEAD").strip(),
                        "--",
                        "*.dix",
                        "*.lrx"))
                .isEmpty();
    }

    @Test
    void oneReviewerCanDecideInTwoClones() {
        Path laptop = cloned("Ana Núñez");
        entries(ana, "reject", "vecino");
        entries(laptop, "reject", "tienda");
        commit(ana);
        commit(laptop);
        git(laptop, "pull", "-q", "--no-rebase", "--no-edit");

        assertThat(decisions(laptop))
                .containsExactlyInAnyOrder("vecino rejected Ana Núñez", "tienda rejected Ana Núñez");
    }

    @Test
    void anOpenReviewFollowsTheFiles() throws IOException {
        entries(ana, "accept", "vecino");
        Path dictionary = ana.resolve("apertium-spa-eng.spa-eng.dix");
        String accepted = Files.readString(dictionary);
        try (Pair pair = Pair.open(ana)) {
            Review review = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of());
            assertThat(review.store().accepted()).hasSize(1);
            long id = review.store().accepted().get(0).id();

            git(ana, "checkout", "--", dictionary.toString());
            assertThat(review.store().accepted()).isEmpty();
            assertThat(review.store().candidates(List.of(id)).get(0).reason())
                    .startsWith("Ana Núñez accepted it, but it is not in");

            review.decide(Map.of(id, Decision.ACCEPTED));
            assertThat(dictionary).hasContent(accepted);

            git(ana, "clean", "-fdq");
            assertThat(review.store().accepted()).singleElement().returns(List.of(), Candidate::opinions);
        }
    }

    @Test
    void aReturnedTableIsShownAndThenConfirmed() throws IOException {
        Path table = scratch.resolve("table.csv");
        entries(ana, "add", "--", "-ito", "-let", "n");
        entries(ana, "add", "casa de campo", "country house", "n");
        entries(ana, "reject", "coche");
        entries(ana, "export", table.toString());
        entries(ana, "accept", "nevera", "coche");
        Map<String, String> answers = Map.of("'-ito", "No", "casa de campo", "accepted", "piso", "?", "carta", "later");
        Files.write(
                table,
                Files.readAllLines(table).stream()
                        .map(line -> {
                            String answer = answers.get(line.substring(0, line.indexOf(',')));
                            return answer == null
                                    ? line
                                    : line.replaceFirst(",pending,", "," + answer + ",")
                                            + (answer.equals("?") ? "Or floor" : "");
                        })
                        .toList());

        assertThat(entries(ana, "import", table.toString()))
                .contains(
                        "Imported 0 new",
                        "-ito = -let (n): pending → rejected.",
                        "unsure. Note: Or floor",
                        "Nothing is decided yet")
                .doesNotContain("nevera", "coche", "carta");
        assertThat(decisions(ana)).hasSize(2);

        entries(ana, "import", table.toString(), "--confirm", "--reviewer", "Bea");
        assertThat(decisions(ana))
                .containsExactlyInAnyOrder(
                        "nevera accepted Ana Núñez",
                        "coche accepted Ana Núñez",
                        "-ito rejected Bea",
                        "casa de campo accepted Bea",
                        "piso unsure Bea");
    }

    @Test
    void aLineThatCannotBeReadIsNamed() throws IOException {
        entries(ana, "reject", "vecino");
        Path file = ana.resolve("dev/pairwright/spa-eng/ana-nunez.decisions.tsv");
        Files.writeString(
                file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n").replace("rejected", "Unsure"));
        assertThat(decisions(ana)).containsExactly("vecino unsure Ana Núñez");

        Folders.edit(file, "Unsure", "perhaps");
        assertThatThrownBy(() -> decisions(ana)).hasMessageContainingAll("decisions.tsv:3", "perhaps", "unsure");
        Folders.edit(file, "version 1", "version 2");
        assertThatThrownBy(() -> decisions(ana)).hasMessageContaining("A newer Pairwright");
    }

    private static List<String> decisions(Path clone) {
        try (Pair pair = Pair.open(clone)) {
            return Listing.of(ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())).rows().stream()
                    .filter(row -> row.candidate().decision() != Decision.PENDING)
                    .map(row -> row.candidate().proposal().cells().get(0) + " " + Column.DECISION.text(row) + " "
                            + Column.REVIEWER.text(row))
                    .toList();
        }
    }

    private Path cloned(String reviewer) {
        Path clone = scratch.resolve(reviewer.substring(0, 2));
        git(scratch, "clone", "-q", ana.toString(), clone.toString());
        name(clone, reviewer);
        return clone;
    }

    private static void name(Path clone, String reviewer) {
        git(clone, "config", "user.name", reviewer);
        git(clone, "config", "user.email", "reviewer@example.org");
    }

    private static void commit(Path clone) {
        git(clone, "add", "-A");
        git(clone, "commit", "-qm", "Review");
    }

    private static String git(Path folder, String... words) {
        return Native.runIn(
                folder, "", Stream.concat(Stream.of("git"), Stream.of(words)).toArray());
    }

    private static String entries(Path clone, String command, String... words) {
        return Cli.run(
                "",
                Stream.concat(Stream.of("entries", command, "-d", clone, DemoPair.MODE), Stream.of(words))
                        .toArray());
    }
}
