package org.pairwright.corpus.read;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Language codes and names, which come as {@code spa}, {@code es-419}, {@code ES_es} or {@code Español}. */
public final class Languages {
    private static final Pattern CODE = Pattern.compile("([a-z]{2,3})(?:[-_@.][\\w@.-]*)?");

    /** Apertium's codes where Unicode's aliases lack them or say otherwise. */
    private static final Map<String, String> SYNONYMS =
            Map.of("nor", "nob", "zlm", "msa", "sh", "hbs", "hbs", "hbs", "fil", "tgl");

    /** The standards of {@code hbs}, by the variants that Apertium names them with. Each is a language of its own in files. */
    private static final Map<String, String> SERBO_CROATIAN = Map.of("bs", "bos", "hr", "hrv", "sr", "srp");

    private static final Map<String, String> THREE_LETTERS = Stream.of(Locale.getISOLanguages())
            .collect(Collectors.toUnmodifiableMap(code -> code, code -> new Locale(code).getISO3Language()));

    private Languages() {}

    /** Whether two codes name one language, whatever their regions. Croatian is {@code hbs}, but it is not Serbian. */
    public static boolean same(String code, String other) {
        String one = language(code);
        String two = language(other);
        return !one.isEmpty()
                && (one.equals(two)
                        || (one.equals("hbs") && SERBO_CROATIAN.containsValue(two))
                        || (two.equals("hbs") && SERBO_CROATIAN.containsValue(one)));
    }

    static boolean isCode(String code) {
        return !language(code).isEmpty();
    }

    /** Whether they also agree in region or variant. */
    static boolean identical(String code, String other) {
        return same(code, other) && variant(code).equals(variant(other));
    }

    /** Whether a file's code has all that the wanted one names beyond its language, which must be something. */
    static boolean hasVariant(String code, String wanted) {
        String standard = language(wanted).equals("hbs") ? SERBO_CROATIAN.get(variant(wanted)) : null;
        return language(code).equals(standard)
                || (same(code, wanted)
                        && !variant(wanted).isEmpty()
                        && subtags(code).containsAll(subtags(wanted)));
    }

    /** The three-letter code; empty for what is no code or says "undetermined". */
    static String language(String code) {
        String written = written(code);
        String language = THREE_LETTERS.getOrDefault(written, written);
        if (SYNONYMS.containsKey(language) || language.isEmpty() || THREE_LETTERS.containsValue(language)) {
            return SYNONYMS.getOrDefault(language, language);
        }
        // Library codes such as "ger", and the main member of a macrolanguage, such as "kmr" for "ku". ICU is slow to
        // start.
        String canonical = ULocale.createCanonical(language).getLanguage();
        return THREE_LETTERS.getOrDefault(canonical, canonical);
    }

    private static String written(String code) {
        Matcher parts = CODE.matcher(code.strip().toLowerCase(Locale.ROOT));
        return parts.matches() && !parts.group(1).equals("und") ? parts.group(1) : "";
    }

    private static List<String> subtags(String code) {
        return List.of(variant(code).split("[-@.]", -1));
    }

    private static String variant(String code) {
        return code.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^[a-z]*[-_]?", "")
                .replace('_', '-');
    }

    /** Many short words have the shape of a code, so a heading must be one that ISO 639-1 knows. */
    static boolean isListed(String code) {
        return THREE_LETTERS.containsKey(written(code)) || THREE_LETTERS.containsValue(written(code));
    }

    /** The code for a language's name. */
    public static Optional<String> named(String name) {
        return Optional.ofNullable(Names.CODES.get(Table.key(name)));
    }

    /** Loading the names is slow, so it waits until a heading needs them. */
    private static final class Names {
        static final Map<String, String> CODES = codes();

        private static Map<String, String> codes() {
            Map<String, String> codes = new HashMap<>(Map.of("castellano", "es"));
            for (String code : Locale.getISOLanguages()) {
                Locale language = new Locale(code);
                for (String speaker : List.of("en", "es", "fr", "de", "pt", "ca", "it", code)) {
                    codes.putIfAbsent(Table.key(language.getDisplayLanguage(new Locale(speaker))), code);
                }
            }
            return Map.copyOf(codes);
        }
    }
}
