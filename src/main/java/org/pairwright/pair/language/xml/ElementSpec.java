package org.pairwright.pair.language.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An element of a language: what it holds, in order, and its attributes. */
record ElementSpec(String name, List<Slot> slots, List<AttributeSpec> attributes, String purpose) {
    /** Stands among the names of a slot for plain text. */
    static final String TEXT = "text";

    /** A place for one of these elements. */
    record Slot(List<String> names, boolean optional, boolean repeats) {}

    boolean isEmpty() {
        return slots.isEmpty();
    }

    boolean holds(String child) {
        return slots.stream().anyMatch(slot -> slot.names.contains(child));
    }

    Optional<AttributeSpec> attribute(String wanted) {
        return attributes.stream().filter(each -> each.name().equals(wanted)).findFirst();
    }

    /** An attribute that it does not have holds any text. */
    AttributeSpec.Value valueOf(String wanted) {
        for (AttributeSpec each : attributes) {
            if (each.name().equals(wanted)) {
                return each.value();
            }
        }
        return AttributeSpec.Open.TEXT;
    }

    /** The elements that may go between these children. Children that do not belong are passed over. */
    List<String> allowedBetween(List<String> before, List<String> after) {
        int first = 0;
        boolean begun = false;
        for (String child : before) {
            int slot = slotOf(child, first);
            if (slot >= 0) {
                begun = slots.get(slot).repeats;
                first = begun ? slot : slot + 1;
            }
        }
        List<String> allowed = new ArrayList<>();
        for (int slot = first; slot < slots.size(); slot++) {
            Slot place = slots.get(slot);
            if (fit(after, place.repeats ? slot : slot + 1)) {
                allowed.addAll(place.names);
            }
            if (!place.optional && !(begun && slot == first)) {
                break;
            }
        }
        return allowed.stream().filter(child -> !child.equals(TEXT)).distinct().toList();
    }

    /** The element with its required attributes, all left blank. */
    String skeleton() {
        return attributes.stream()
                .filter(AttributeSpec::required)
                .map(attribute -> " " + attribute.name() + "=\"\"")
                .collect(Collectors.joining("", "<" + name, isEmpty() ? "/>" : "></" + name + ">"));
    }

    private boolean fit(List<String> children, int firstSlot) {
        int next = firstSlot;
        for (String child : children) {
            int slot = slotOf(child, next);
            if (slot >= 0) {
                next = slots.get(slot).repeats ? slot : slot + 1;
            } else if (holds(child)) {
                return false;
            }
        }
        return true;
    }

    private int slotOf(String child, int from) {
        for (int slot = from; slot < slots.size(); slot++) {
            if (slots.get(slot).names.contains(child)) {
                return slot;
            }
        }
        return -1;
    }
}
