package org.pairwright.benchmark;

import static org.pairwright.benchmark.ScriptedWindow.onUi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.review.ReviewView;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.testing.Scores;

/**
 * Uses the Review view on made-up candidates, first a hundred and then 100,000, and times each action until its result
 * has been laid out. Its argument is a scratch folder.
 */
public final class ReviewBenchmark {
    private static final int FEW = 100;
    private static final int MANY = Integer.getInteger("candidates", 100_000);
    private static final int SENTENCES = 40_000;
    private static final int CHANGES_EACH = 5;
    private static final int BATCH = 5_000;
    private static final int TIMES = 11;
    private static final long PAUSE_MILLIS = 80;

    private final Stage stage = new Stage();
    private final ReviewView view;
    private final Map<String, Double> millis = new LinkedHashMap<>();
    private Runnable afterLayout = () -> {};
    private int fillings;

    private ReviewBenchmark(Session session) {
        view = new ReviewView(session, Runnable::run);
        view.setVisible(false);
        stage.setScene(new Scene(new StackPane(view), 1280, 720));
        Theme.LIGHT.applyTo(stage.getScene());
        stage.show();
        stage.getScene().addPostLayoutPulseListener(() -> afterLayout.run());
        table().getItems().addListener((InvalidationListener) items -> fillings++);
    }

    public static void main(String[] arguments) throws Exception {
        Platform.startup(() -> Platform.setImplicitExit(false));
        try {
            System.out.println("the Review table, in the window; medians of " + TIMES + ", but for opening");
            // The first round warms the program up.
            run(Path.of(arguments[0], "warm"), FEW);
            Map<String, Double> few = run(Path.of(arguments[0], "few"), FEW);
            run(Path.of(arguments[0], "many"), MANY)
                    .forEach((action, time) -> System.out.printf(
                            "  %-24s %5.0f ms with %,d candidates, %4.0f ms with %d%n",
                            action, time, MANY, few.get(action), FEW));
        } finally {
            Platform.exit();
        }
    }

    private static Map<String, Double> run(Path folder, int size) throws Exception {
        DemoPair.copyTo(folder);
        fill(folder, size);
        Session session = onUi(() -> new Session(Threads.pooled(Platform::runLater), new ScriptedDialogs()));
        onUi(Executors.callable(() -> DemoCopy.open(session, folder)));
        ScriptedWindow.await(() -> session.loadedProperty().get() != null);
        ReviewBenchmark benchmark = onUi(() -> new ReviewBenchmark(session));
        benchmark.use();
        onUi(Executors.callable(benchmark.stage::hide));
        return benchmark.millis;
    }

    private void use() throws Exception {
        TableView<CandidateRow> table = onUi(this::table);
        TextField search = onUi(() -> (TextField) view.lookup("#candidate-search"));
        millis.put(
                "opening",
                time(() -> view.setVisible(true), () -> !table.getItems().isEmpty()));
        repeat("the next row", false, turn -> press(KeyCode.DOWN));
        repeat(
                "a jump of the scroll bar",
                false,
                turn -> table.scrollTo(turn * table.getItems().size() / TIMES));
        repeat("rejecting by key", false, turn -> press(KeyCode.R));
        for (String title : List.of("Source", "BLEU")) {
            TableColumn<CandidateRow, ?> column = table.getColumns().stream()
                    .filter(each -> each.getText().equals(title))
                    .findFirst()
                    .orElseThrow();
            repeat("sorting by " + title, true, turn -> {
                column.setSortType(turn % 2 == 0 ? TableColumn.SortType.ASCENDING : TableColumn.SortType.DESCENDING);
                table.getSortOrder().setAll(List.of(column));
            });
        }
        repeat(
                "a key in the search",
                true,
                turn -> search.setText(turn % 2 == 0 ? Character.toString('a' + turn) : ""));
        int before = onUi(() -> fillings);
        time(search::clear, () -> fillings > before);
        repeat("selecting all", false, turn -> {
            table.getSelectionModel().clearAndSelect(turn);
            table.getSelectionModel().selectAll();
        });
        millis.put("rejecting all", time(() -> press(KeyCode.R), () -> true));
    }

    private void repeat(String name, boolean refills, IntConsumer action) throws Exception {
        double[] times = new double[TIMES];
        for (int i = 0; i < TIMES; i++) {
            int turn = i;
            int before = onUi(() -> fillings);
            times[i] = time(() -> action.accept(turn), () -> !refills || fillings > before);
        }
        Arrays.sort(times);
        millis.put(name, times[TIMES / 2]);
    }

    private double time(Runnable action, BooleanSupplier isDone) throws Exception {
        Thread.sleep(PAUSE_MILLIS);
        CompletableFuture<Long> shown = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            afterLayout = () -> {
                if (isDone.getAsBoolean()) {
                    shown.complete(System.nanoTime());
                }
            };
            action.run();
            Platform.requestNextPulse();
        });
        return (shown.get(2, TimeUnit.MINUTES) - start) / 1e6;
    }

    private void press(KeyCode key) {
        table().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    }

    @SuppressWarnings("unchecked")
    private TableView<CandidateRow> table() {
        return (TableView<CandidateRow>) view.lookup("#candidates");
    }

    private static void fill(Path folder, int size) throws IOException {
        try (Pair pair = Pair.open(folder)) {
            Review review = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of());
            String state = review.state();
            Random random = new Random(1);
            List<String> texts = Stream.generate(
                            () -> Stream.generate(() -> word(random)).limit(20).collect(Collectors.joining(" ")))
                    .limit(3L * Math.min(size, SENTENCES))
                    .toList();
            LearningRun run = review.store().run("entries", "");
            long start = System.nanoTime();
            for (int done = 0; done < size; done += BATCH) {
                run.save(Stream.generate(() -> finding(random, texts, state))
                        .limit(Math.min(BATCH, size - done))
                        .toList());
            }
            run.finish();
            if (size == MANY) {
                System.out.printf(
                        "  storing %,d candidates with %d sentences each: %.1f s, %d MB%n",
                        size,
                        CHANGES_EACH,
                        (System.nanoTime() - start) / 1e9,
                        Files.size(pair.store().resolve("review/" + DemoPair.MODE + ".sqlite")) >> 20);
            }
        }
    }

    private static Finding finding(Random random, List<String> texts, String state) {
        String target = word(random);
        List<SentenceChange> changes = random.ints(CHANGES_EACH, 0, texts.size() / 3)
                .mapToObj(i -> new SentenceChange(
                        i + 1,
                        texts.get(3 * i),
                        List.of(texts.get(3 * i + 1)),
                        texts.get(3 * i + 2),
                        target + " " + texts.get(3 * i + 2),
                        10 * random.nextGaussian()))
                .toList();
        int better = (int) changes.stream().filter(SentenceChange::isBetter).count();
        Effect effect = Scores.effect(state, better, CHANGES_EACH - better, random.nextGaussian() / 100);
        return Finding.measured(
                new EntryProposal(word(random), target, "n", "made up"),
                1 + random.nextInt(500),
                Scores.measured(effect, changes));
    }

    private static String word(Random random) {
        return random.ints(4 + random.nextInt(6), 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
