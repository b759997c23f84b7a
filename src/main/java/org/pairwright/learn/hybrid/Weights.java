package org.pairwright.learn.hybrid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What tuning finds.
 *
 * @param features each feature's weight, by name
 * @param coefficients for interpolation, the share of each phrase table; otherwise empty
 */
public record Weights(Map<String, Double> features, List<Double> coefficients) {
    public Weights {
        features = Collections.unmodifiableMap(new LinkedHashMap<>(features));
        coefficients = List.copyOf(coefficients);
    }
}
