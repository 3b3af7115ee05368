package org.onecenter.internal.files;

/** Reads one file of one format. {@link Formats} makes one for a file whose start it has recognized. */
interface FormatReader {
    /**
     * Adds what the file holds, and names the format in the dataset's report.
     *
     * @throws BadInputException if the file is malformed
     */
    void readInto(Dataset dataset);

    /** Whether the dataset has taken over the source, and closes it. */
    default boolean keepsSourceOpen() {
        return false;
    }
}
