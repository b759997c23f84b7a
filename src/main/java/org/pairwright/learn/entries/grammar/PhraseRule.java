package org.pairwright.learn.entries.grammar;

import java.util.List;

/** One line of the grammar. Words come as their classes: a bit for each tag pattern that they fit. */
record PhraseRule(String category, Order order, List<Item> items) {
    /** The languages that a rule is for, by where their noun phrases have the head. */
    enum Order {
        ANY,
        FIRST,
        LAST
    }

    record Item(long classes, Role role, boolean isOptional, boolean repeats) {}

    PhraseRule {
        items = List.copyOf(items);
    }

    boolean hasHead() {
        return items.stream().anyMatch(item -> item.role() == Role.HEAD);
    }

    /** Fills in the roles of the words if it fits them. */
    boolean fits(long[] words, boolean isHeadLast, Role[] roles) {
        return order != (isHeadLast ? Order.FIRST : Order.LAST) && fitsFrom(0, 0, words, roles);
    }

    private boolean fitsFrom(int place, int word, long[] words, Role[] roles) {
        if (place == items.size()) {
            return word == words.length;
        }
        Item item = items.get(place);
        if (item.isOptional() && fitsFrom(place + 1, word, words, roles)) {
            return true;
        }
        for (int next = word; next < words.length && (words[next] & item.classes()) != 0; next++) {
            roles[next] = item.role();
            if (fitsFrom(place + 1, next + 1, words, roles)) {
                return true;
            }
            if (!item.repeats()) {
                break;
            }
        }
        return false;
    }
}
