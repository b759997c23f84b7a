package org.pairwright.pair.language;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Quantity;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggester;

/** Finds the names that are undefined, defined twice or never used, in any language. */
public final class NameChecks {
    private static final int MOST_UNUSED = 20;

    private final SourceUnit unit;
    private final Map<NameKind, Map<String, List<Mention>>> definitions = new LinkedHashMap<>();

    public NameChecks(SourceUnit unit) {
        this.unit = unit;
        unit.definitions()
                .forEach(each -> definitions
                        .computeIfAbsent(each.kind(), kind -> new LinkedHashMap<>())
                        .computeIfAbsent(each.name(), name -> new ArrayList<>())
                        .add(each));
    }

    /** An include that cannot be read may define or use any name, so then only that is reported. */
    public List<Diagnostic> all() {
        if (!unit.unread().isEmpty()) {
            return unit.unread();
        }
        List<Diagnostic> undefined = undefined();
        return Stream.of(undefined, repeated(), unused(undefined))
                .flatMap(List::stream)
                .toList();
    }

    public List<Diagnostic> undefined() {
        Suggester suggester = new Suggester();
        return usesIn(unit.files().values().stream())
                .filter(use -> !use.isBuiltIn() && !namesOf(use.kind()).contains(use.name()))
                .map(use -> Diagnostic.error(
                                placeOf(use), "No " + use.describe() + ".", "Define it, or correct the name.")
                        .suggesting(use.name(), namesOf(use.kind()), suggester))
                .toList();
    }

    public List<Diagnostic> repeated() {
        List<Diagnostic> found = new ArrayList<>();
        byName().forEach(same -> {
            for (int i = 1; i < same.size(); i++) {
                Mention again = same.get(i);
                same.subList(0, i).stream()
                        .filter(earlier -> unit.indexOf(again).clash(earlier, again))
                        .findFirst()
                        .ifPresent(first -> found.add(repeated(first, again)));
            }
        });
        return found;
    }

    /**
     * A name is not unused if one of these errors seems to be a misspelling of it.
     */
    public List<Diagnostic> unused(Collection<Diagnostic> known) {
        Set<String> meant = known.stream()
                .filter(Diagnostic::isError)
                .flatMap(error -> error.repairs().stream())
                .flatMap(repair ->
                        repair instanceof Repair.ChangeValue change ? Stream.of(change.right()) : Stream.empty())
                .collect(Collectors.toSet());
        Map<Path, Map<NameKind, Set<String>>> used = new HashMap<>();
        Map<List<?>, List<Mention>> unused = byName().map(same -> same.get(0))
                .filter(each -> !meant.contains(each.name()))
                .filter(each -> !used.computeIfAbsent(each.file(), this::usedAround)
                        .getOrDefault(each.kind(), Set.of())
                        .contains(each.name()))
                .filter(unit.main().usedUnseen().negate())
                .collect(Collectors.groupingBy(
                        each -> List.of(each.file(), each.kind()), LinkedHashMap::new, Collectors.toList()));
        return unused.values().stream().flatMap(this::neverUsed).toList();
    }

    /** Many of one kind are a stock that the file keeps for later, and get one warning. */
    private Stream<Diagnostic> neverUsed(List<Mention> names) {
        if (names.size() <= MOST_UNUSED) {
            return names.stream()
                    .map(each -> Diagnostic.warning(
                                    placeOf(each), "The " + each.describe() + " is never used.", "Use it or remove it.")
                            .with(new Repair.Remove()));
        }
        Mention last = names.get(names.size() - 1);
        return Stream.of(Diagnostic.warning(
                placeOf(last),
                "The " + last.describe() + " is never used, and nor are "
                        + Quantity.listed(names.subList(0, names.size() - 1).stream()
                                .map(Mention::name)
                                .toList()) + ".",
                "Use them or remove them."));
    }

    private Diagnostic repeated(Mention first, Mention again) {
        String problem =
                "The " + again.describe() + " is already defined on line " + unit.lineOf(first, again.file()) + ".";
        return unit.indexOf(first).meaningOf(first).equals(unit.indexOf(again).meaningOf(again))
                ? Diagnostic.error(placeOf(again), problem, "Remove this copy.").with(new Repair.Remove())
                : Diagnostic.error(placeOf(again), problem, "Rename one, or merge them.");
    }

    private Stream<List<Mention>> byName() {
        return definitions.values().stream().flatMap(names -> names.values().stream());
    }

    private Set<String> namesOf(NameKind kind) {
        return definitions.getOrDefault(kind, Map.of()).keySet();
    }

    private Map<NameKind, Set<String>> usedAround(Path file) {
        return usesIn(unit.scopeOf(file))
                .collect(Collectors.groupingBy(Mention::kind, Collectors.mapping(Mention::name, Collectors.toSet())));
    }

    private static Stream<Mention> usesIn(Stream<SourceIndex> files) {
        return files.flatMap(SourceIndex::mentions).filter(mention -> !mention.defines());
    }

    private SourceLocation placeOf(Mention mention) {
        return unit.indexOf(mention).placeOf(mention);
    }
}
