package org.onecenter.app.input;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.onecenter.app.terminal.Failure;
import org.onecenter.geometry.Limits;
import org.onecenter.internal.files.Input;
import org.onecenter.internal.files.InputFiles;
import org.onecenter.internal.files.text.ReadOptions;
import org.onecenter.internal.files.text.ReadOptions.DecimalMark;
import org.onecenter.internal.files.text.ReadOptions.Role;
import org.onecenter.internal.records.RecordLimits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A picocli mixin with the options for reading files. The command declares the files themselves. */
public final class FileOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--scenario",
            paramLabel = "ID",
            description = "The scenario's id (default: the first file's name). Of records, picks or renames one.")
    private @Nullable String scenario;

    @Option(
            names = "--dimension",
            paramLabel = "N",
            description = "The number of coordinates (default: as in the file; 2 for lon/lat, where 3 adds heights).")
    private @Nullable Integer dimension;

    @Option(names = "--static", paramLabel = "FILE", description = "Add static points from CSV, GeoJSON or GPX.")
    private @Nullable String staticFile;

    @Option(
            names = "--max-gap",
            paramLabel = "SECONDS",
            description = "A vehicle is absent between fixes that are further apart (default: ten times its own"
                    + " median step, at least 60).")
    private @Nullable Double maxGap;

    @Option(
            names = "--max-speed",
            paramLabel = "M/S",
            description = "Drop fixes that only a faster vehicle could reach.")
    private @Nullable Double maxSpeed;

    @Option(names = "--skip-bad-rows", description = "Count malformed rows and go on, in place of stopping.")
    private boolean skipBadRows;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=NAME",
            split = ",",
            hideParamSyntax = true,
            description = "Name columns by header or number, as in id=Tag,time=2. The roles are id, time, lon, lat,"
                    + " alt, x, y and z; latlon, lonlat and xy for a position in one cell; valid; and accuracy.")
    private @Nullable List<String> columns;

    @Option(
            names = "--time-format",
            paramLabel = "FORMAT",
            description = "What times are: s, ms, us, ns, dmy, mdy, gps, spreadsheet, or a pattern such as"
                    + " 'dd/MM/yy HH:mm'.")
    private @Nullable String timeFormat;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, as in Europe/Oslo or +02:00 (default: UTC).")
    private @Nullable String timeZone;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark in CSV: point or comma.")
    private @Nullable DecimalMark decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of text that is not Unicode.")
    private @Nullable String encoding;

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "When missions and Crazyswarm plans begin (default: 0), and the day of a log without dates.")
    private @Nullable String start;

    @Option(
            names = "--cruise-speed",
            paramLabel = "M/S",
            description = "A mission's speed until one of its items sets another (default: the file's, or 5).")
    private @Nullable Double cruiseSpeed;

    @Option(names = "--offsets", paramLabel = "FILE", description = "CSV of each Crazyswarm drone's start: id,x,y,z.")
    private @Nullable String offsetsFile;

    @Mixin
    private RadiusOptions radii = new RadiusOptions();

    /**
     * Reads files, folders and {@code -}, and says on standard error what was understood.
     *
     * @param files null counts as none, as picocli leaves an optional parameter
     */
    public Input read(@Nullable List<String> files) {
        ReadOptions options = options();
        TerminalListener listener = new TerminalListener(
                Objects.requireNonNull(command).commandLine().getErr());
        Input input = InputFiles.read(files == null ? List.of() : files, options, System.in, listener);
        listener.commandRuns();
        return input;
    }

    /** Another option's value as a time: seconds, or a date in {@code --time-zone}. */
    public double time(String option, String text) {
        return options().time(option, text);
    }

    public boolean skipsBadRows() {
        return skipBadRows;
    }

    private ReadOptions options() {
        if (dimension != null && (dimension < Limits.MIN_DIMENSION || dimension > Limits.MAX_DIMENSION)) {
            throw Failure.badInput("--dimension must be " + Limits.MIN_DIMENSION + " to " + Limits.MAX_DIMENSION
                    + ", not " + dimension);
        }
        if (scenario != null && (scenario.isEmpty() || scenario.length() > RecordLimits.MAX_ID_LENGTH)) {
            throw Failure.badInput("--scenario must have 1 to " + RecordLimits.MAX_ID_LENGTH + " characters");
        }
        return new ReadOptions(
                scenario,
                dimension,
                staticFile,
                charset(),
                skipBadRows,
                radii.choice(),
                new ReadOptions.Tables(roles(), timeFormat, zone(), decimalMark),
                new ReadOptions.Recordings(positive("--max-gap", maxGap), positive("--max-speed", maxSpeed)),
                new ReadOptions.Plans(start, positive("--cruise-speed", cruiseSpeed), offsetsFile));
    }

    private static @Nullable Double positive(String option, @Nullable Double value) {
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw Failure.badInput(option + " must be a positive number, not " + value);
        }
        return value;
    }

    private Map<Role, String> roles() {
        if (columns == null) {
            return Map.of();
        }
        Map<Role, String> roles = new EnumMap<>(Role.class);
        for (String column : columns) {
            int equals = column.indexOf('=');
            try {
                String role = column.substring(0, Math.max(equals, 0)).strip();
                roles.put(Role.valueOf(role.toUpperCase(Locale.ROOT)), column.substring(equals + 1));
            } catch (IllegalArgumentException e) {
                throw Failure.badInput(
                        "--columns takes ROLE=NAME with the roles id, time, lon, lat, alt, x, y, z, latlon, lonlat, xy, valid and accuracy, not "
                                + column,
                        e);
            }
        }
        return roles;
    }

    private @Nullable ZoneId zone() {
        try {
            return timeZone == null ? null : ZoneId.of(timeZone).normalized();
        } catch (DateTimeException e) {
            throw Failure.badInput("--time-zone " + timeZone + " is no zone; try one like Europe/Oslo or +02:00", e);
        }
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw Failure.badInput("--encoding " + encoding + " is unknown; try one like windows-1251 or GBK", e);
        }
    }
}
