package org.onecenter.internal.files;

/** Input records, one a line. They are only queued here, since a pipe must be read no faster than it is asked for. */
final class JsonLinesReader implements FormatReader {
    private final Source source;

    JsonLinesReader(Source source) {
        this.source = source;
    }

    @Override
    public void readInto(Dataset dataset) {
        dataset.report().format("JSON Lines");
        dataset.recordLines().add(source);
    }

    @Override
    public boolean keepsSourceOpen() {
        return true;
    }
}
