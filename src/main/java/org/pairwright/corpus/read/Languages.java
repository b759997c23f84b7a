package org.pairwright.corpus.read;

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

    /** Library codes, and the members of a macrolanguage that files label with its code. */
    private static final Map<String, String> SYNONYMS = Stream.of(
                    "alb:sqi", "arm:hye", "baq:eus", "chi:zho", "cze:ces", "dut:nld", "fre:fra", "geo:kat", "ger:deu",
                    "gre:ell", "ice:isl", "mac:mkd", "may:msa", "per:fas", "rum:ron", "slo:slk", "wel:cym", "nor:nob",
                    "zlm:msa", "bos:hbs", "hrv:hbs", "srp:hbs", "sh:hbs")
            .collect(Collectors.toUnmodifiableMap(pair -> pair.split(":", 2)[0], pair -> pair.split(":", 2)[1]));

    private static final Map<String, String> THREE_LETTERS = Stream.of(Locale.getISOLanguages())
            .collect(Collectors.toUnmodifiableMap(code -> code, code -> new Locale(code).getISO3Language()));

    private Languages() {}

    /** Whether two codes name one language, whatever their regions. */
    public static boolean same(String code, String other) {
        return isCode(code) && language(code).equals(language(other));
    }

    static boolean isCode(String code) {
        return !language(code).isEmpty();
    }

    /** Whether they also agree in region or variant. */
    static boolean identical(String code, String other) {
        return same(code, other) && variant(code).equals(variant(other));
    }

    /** The three-letter code; empty for what is no code or says "undetermined". */
    static String language(String code) {
        Matcher parts = CODE.matcher(code.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || parts.group(1).equals("und")) {
            return "";
        }
        String language = THREE_LETTERS.getOrDefault(parts.group(1), parts.group(1));
        return SYNONYMS.getOrDefault(language, language);
    }

    static String variant(String code) {
        return code.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^[a-z]*[-_]?", "")
                .replace('_', '-');
    }

    /** Many short words have the shape of a code, so a heading must be one that ISO 639-1 knows. */
    static boolean isListed(String code) {
        return THREE_LETTERS.containsValue(language(code));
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
