package org.pairwright.source;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A record kept as a JSON object with a {@code version}. A file from a newer release is refused, never overwritten. */
public record StoredJson<T>(Path file, Class<T> type, int version) {
    /** Jackson is slow to start, so it is loaded only when there is a file. */
    private static final class Mapper {
        static final ObjectMapper JSON = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    public Optional<T> read() {
        return Files.exists(file) ? Optional.of(parse()) : Optional.empty();
    }

    public void write(T value) {
        ObjectNode stored = Mapper.JSON.createObjectNode().put("version", version);
        stored.setAll(Mapper.JSON.<ObjectNode>valueToTree(value));
        AtomicFiles.write(file, stored.toPrettyString() + "\n");
    }

    private T parse() {
        try {
            JsonNode stored = Mapper.JSON.readTree(AtomicFiles.read(file));
            if (stored.path("version").asInt() > version) {
                throw new InputException(
                        SourceLocation.of(file), "A newer Pairwright wrote this file.", "Upgrade to use it.");
            }
            if (!stored.has("version")) {
                throw damaged(0);
            }
            return Mapper.JSON.treeToValue(stored, type);
        } catch (JacksonException e) {
            throw damaged(
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr()));
        } catch (IOException e) {
            throw damaged(0);
        }
    }

    private InputException damaged(int line) {
        return new InputException(
                new SourceLocation(file, line, 1), "The file is damaged.", "Mend it, or delete it to start afresh.");
    }
}
