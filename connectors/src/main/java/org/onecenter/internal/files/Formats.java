package org.onecenter.internal.files;

import org.jspecify.annotations.Nullable;

/** Tells a file's format from its content. Only the reader that is chosen gets loaded. */
final class Formats {
    /** A reader for the file, or the reason why there is none. */
    record Detection(@Nullable FormatReader reader, String problem) {
        static Detection of(FormatReader reader) {
            return new Detection(reader, "");
        }

        static Detection none(String problem) {
            return new Detection(null, problem);
        }
    }

    private Formats() {}

    /** @param asStatic whether static points are wanted, whatever else the file holds */
    static Detection detect(Source source, ReadOptions options, boolean asStatic) {
        return source.head(1).stripLeading().startsWith("{")
                ? Detection.of(new JsonLinesReader(source))
                : Detection.none("this is not JSON Lines");
    }
}
