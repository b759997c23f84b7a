package org.pairwright.learn.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** A SQLite file with a version. Each use is a transaction on a connection of its own. */
final class Database {
    private static final int PATIENCE_MILLIS = Integer.getInteger("pairwright.storePatienceMillis", 30_000);
    private static final int CACHE_KILOBYTES = 64_000;

    /** Makes a value of the present row. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** The statements of one transaction. */
    final class Transaction {
        private final Connection connection;

        private Transaction(Connection connection) {
            this.connection = connection;
        }

        /** Runs the statement once for each list of values, and tells how many rows changed. */
        int runEach(String sql, List<? extends List<?>> rows) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (List<?> row : rows) {
                    bind(statement, row);
                    statement.addBatch();
                }
                return IntStream.of(statement.executeBatch()).sum();
            } catch (SQLException e) {
                throw failure(e);
            }
        }

        int run(String sql, Object... values) {
            return runEach(sql, List.of(List.of(values)));
        }

        /** The rows for each list of values, one after another. */
        <T> List<T> queryEach(String sql, RowReader<T> reader, List<? extends List<?>> values) {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                List<T> results = new ArrayList<>();
                for (List<?> each : values) {
                    bind(statement, each);
                    try (ResultSet rows = statement.executeQuery()) {
                        while (rows.next()) {
                            results.add(reader.read(rows));
                        }
                    }
                }
                return results;
            } catch (SQLException | IllegalArgumentException e) {
                throw failure(e);
            }
        }

        <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
            return queryEach(sql, reader, List.of(List.of(values)));
        }
    }

    private final Path file;
    private final String contents;
    private final List<List<String>> versions;

    /**
     * @param contents names what it holds, for messages
     * @param versions for each, the statements that make it from the one before
     */
    Database(Path file, String contents, List<List<String>> versions) {
        this.file = file;
        this.contents = contents;
        this.versions = versions;
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        return read(transaction -> transaction.query(sql, reader, values));
    }

    /** Reading makes no file. */
    <T> List<T> read(Function<Transaction, List<T>> work) {
        return Files.exists(file) ? transact("BEGIN", work) : List.of();
    }

    /** Nothing is kept if the work throws. It begins only once no other program reads or writes, so nobody can stop its end. */
    <T> T write(Function<Transaction, T> work) {
        try {
            PairFolder.make(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
        return transact("BEGIN EXCLUSIVE", work);
    }

    private <T> T transact(String begin, Function<Transaction, T> work) {
        SqliteDriver.load();
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_MILLIS);
        config.setCacheSize(-CACHE_KILOBYTES);
        config.setGetGeneratedKeys(false);
        try (Connection connection =
                        config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
                Statement statement = connection.createStatement()) {
            prepare(statement);
            statement.execute(begin);
            T result = work.apply(new Transaction(connection));
            statement.execute("COMMIT");
            return result;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }

    private void prepare(Statement statement) throws SQLException {
        if (version(statement) < versions.size()) {
            statement.execute("BEGIN IMMEDIATE");
            // Another program may have done it while we waited.
            for (List<String> step : versions.subList(version(statement), versions.size())) {
                for (String sql : step) {
                    statement.executeUpdate(sql);
                }
            }
            statement.executeUpdate("PRAGMA user_version = " + versions.size());
            statement.execute("COMMIT");
        }
    }

    private int version(Statement statement) throws SQLException {
        try (ResultSet row = statement.executeQuery("PRAGMA user_version")) {
            if (row.getInt(1) > versions.size()) {
                throw new InputException(
                        SourceLocation.of(file), "A newer Pairwright wrote this file.", "Upgrade to use it.");
            }
            return Math.max(0, row.getInt(1));
        }
    }

    private InputException failure(Exception cause) {
        SourceLocation at = SourceLocation.of(file);
        String store = "the store of " + contents;
        int code = cause instanceof SQLiteException known ? known.getErrorCode() : SQLiteErrorCode.SQLITE_CORRUPT.code;
        return switch (SQLiteErrorCode.getErrorCode(code)) {
            case SQLITE_BUSY, SQLITE_LOCKED ->
                new InputException(
                        at, "Cannot use " + store + ": another program has it open.", "Close it there, and try again.");
            case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR, SQLITE_CONSTRAINT, SQLITE_MISMATCH ->
                new InputException(
                        at,
                        "Cannot use " + store + ", which is damaged: " + cause.getMessage() + ".",
                        "Restore it from a backup, or move it away to start afresh.");
            default ->
                new InputException(
                        at,
                        "Cannot use " + store + ": " + cause.getMessage() + ".",
                        "Check that you may write it and its folder, and that the disk has room.");
        };
    }
}
