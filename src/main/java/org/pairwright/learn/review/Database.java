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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.sqlite.SQLiteConfig;

/** The SQLite file of one mode's review. Each use is a transaction on a connection of its own. */
final class Database {
    private static final int VERSION = 1;
    private static final int PATIENCE_MILLIS = 30_000;
    private static final List<String> SCHEMA = List.of("""
            CREATE TABLE IF NOT EXISTS candidate (
              id INTEGER PRIMARY KEY, source TEXT NOT NULL, target TEXT NOT NULL, tags TEXT NOT NULL,
              context TEXT NOT NULL, origin TEXT NOT NULL, decision TEXT NOT NULL DEFAULT 'PENDING',
              UNIQUE (source, target, tags, context))""", """
            CREATE TABLE IF NOT EXISTS effect (
              candidate INTEGER PRIMARY KEY, state TEXT NOT NULL, today TEXT NOT NULL, tried INTEGER NOT NULL,
              changed INTEGER NOT NULL, better INTEGER NOT NULL, worse INTEGER NOT NULL, bleu_change REAL NOT NULL,
              obstacle TEXT NOT NULL)""", """
            CREATE TABLE IF NOT EXISTS sentence_change (
              candidate INTEGER NOT NULL, number INTEGER NOT NULL, source TEXT NOT NULL, refs TEXT NOT NULL,
              old TEXT NOT NULL, new TEXT NOT NULL, bleu_change REAL NOT NULL, PRIMARY KEY (candidate, number))""");

    /** Makes a value of the present row. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** The writes of one transaction. */
    interface Writes {
        /** Runs the statement once for each list of values, and tells how many rows changed. */
        int run(String sql, List<? extends List<?>> rows);
    }

    private final Path file;

    Database(Path file) {
        this.file = file;
    }

    /** Reading makes no file. */
    <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        if (!Files.exists(file)) {
            return List.of();
        }
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, List.of(values));
            List<T> results = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
            }
            return results;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Nothing is kept if the work throws. */
    <T> T write(Function<Writes, T> work) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            T result = work.apply((sql, rows) -> run(connection, sql, rows));
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private int run(Connection connection, String sql, List<? extends List<?>> rows) {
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

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }

    private Connection connect() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_MILLIS);
        Connection connection =
                config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
        try {
            prepare(connection);
            return connection;
        } catch (SQLException | InputException e) {
            connection.close();
            throw e;
        }
    }

    private void prepare(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            int version;
            try (ResultSet row = statement.executeQuery("PRAGMA user_version")) {
                version = row.getInt(1);
            }
            if (version > VERSION) {
                throw new InputException(
                        SourceLocation.of(file), "A newer Pairwright wrote this file.", "Upgrade to use it.");
            }
            if (version == 0) {
                for (String table : SCHEMA) {
                    statement.executeUpdate(table);
                }
                statement.executeUpdate("PRAGMA user_version = " + VERSION);
            }
        }
    }

    private InputException failure(SQLException cause) {
        return new InputException(
                SourceLocation.of(file),
                "Cannot use the store of candidates: " + cause.getMessage() + ".",
                "Check that it is writable and has room. If it is damaged, move it away to start afresh.");
    }
}
