package org.pairwright.engine.transfer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pairwright.source.XmlElement;

/** Digests of a rule file's parts, without comments or layout, which tell what an edit has changed. */
final class RuleDigests {
    /** An action's or a macro's digest, and the macros that it names. */
    private static final class Body {
        long digest;
        final Set<String> calls = new HashSet<>();
    }

    /** Everything but the actions and the macros: what decides which rules run. */
    private final Body frame = new Body();

    private final Map<String, Body> macros = new HashMap<>();
    private final List<Body> actions = new ArrayList<>();

    RuleDigests(XmlElement root, List<XmlElement> macroElements, List<XmlElement> rules) {
        Map<XmlElement, Body> bodies = new HashMap<>();
        for (XmlElement macro : macroElements) {
            bodies.put(macro, macros.computeIfAbsent(macro.attribute("n", ""), name -> new Body()));
        }
        for (XmlElement rule : rules) {
            Body body = new Body();
            actions.add(body);
            rule.children("action").forEach(action -> bodies.put(action, body));
        }
        add(root, frame, bodies);
    }

    /** The numbers of the rules whose actions or macros differ. Nothing if other parts of the file differ too. */
    Optional<BitSet> changedSince(RuleDigests earlier) {
        if (frame.digest != earlier.frame.digest || actions.size() != earlier.actions.size()) {
            return Optional.empty();
        }
        BitSet changed = new BitSet();
        for (int i = 0; i < actions.size(); i++) {
            changed.set(i + 1, withMacros(actions.get(i)) != earlier.withMacros(earlier.actions.get(i)));
        }
        return Optional.of(changed);
    }

    private static void add(XmlElement element, Body outer, Map<XmlElement, Body> bodies) {
        mix(element.name(), outer);
        Body body = bodies.getOrDefault(element, outer);
        element.attributes().forEach((key, value) -> {
            if (!key.equals("c") && !key.equals("comment")) {
                mix(key, body);
                mix(value, body);
            }
        });
        if (element.is("call-macro")) {
            body.calls.add(element.attribute("n", ""));
        }
        element.children().forEach(child -> add(child, body, bodies));
        mix("/", body);
    }

    private static void mix(String text, Body into) {
        long digest = into.digest;
        for (int i = 0; i <= text.length(); i++) {
            digest = (Long.rotateLeft(digest, 23) + (i < text.length() ? text.charAt(i) : -1)) * 0x9E3779B97F4A7C15L;
        }
        into.digest = digest;
    }

    private long withMacros(Body action) {
        long digest = action.digest;
        Set<String> seen = new HashSet<>(action.calls);
        for (Deque<String> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
            Body macro = macros.get(waiting.remove());
            if (macro != null) {
                digest += macro.digest;
                macro.calls.stream().filter(seen::add).forEach(waiting::add);
            }
        }
        return digest;
    }
}
