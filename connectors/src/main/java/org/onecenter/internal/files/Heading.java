package org.onecenter.internal.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A column's name, reduced to what tells it from others: {@code Time [msec]} has the key {@code time}.
 *
 * @param key the letters and digits outside brackets, in lower case
 * @param unit the same of what is inside; empty if nothing
 */
record Heading(String text, String key, String unit) {
    static Heading of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        int bracket = Math.max(plain.lastIndexOf('['), plain.lastIndexOf('('));
        return bracket <= 0
                ? new Heading(text, reduced(plain), "")
                : new Heading(text, reduced(plain.substring(0, bracket)), reduced(plain.substring(bracket)));
    }

    /** The unit, possibly empty, if this is the column of that name; null if not. {@code alt_ft} is {@code alt}. */
    @Nullable
    String unitAs(String name, Predicate<String> isUnit) {
        if (key.equals(name)) {
            return unit;
        }
        // After one letter a unit needs a separator, or `th` would be a time in hours.
        boolean suffixed = key.startsWith(name) && (name.length() > 1 || text.length() > key.length());
        return suffixed && isUnit.test(key.substring(name.length())) ? key.substring(name.length()) : null;
    }

    private static String reduced(String text) {
        StringBuilder reduced = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            reduced.append(c == '\u00b0' ? "deg" : Character.isLetterOrDigit(c) ? String.valueOf(c) : "");
        }
        return reduced.toString();
    }
}
