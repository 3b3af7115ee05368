package org.onecenter.app.solve;

import org.jspecify.annotations.Nullable;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Setting;

/**
 * What the command line says about every scenario, over what its records say.
 *
 * @param until where timelines end, unless an {@code end} record is earlier
 * @param atLeast how far a timeline with neither an {@code end} record nor {@code until} is taken
 */
public record Overrides(
        @Nullable Double until, double atLeast, @Nullable Double range) {
    /** @param byDefault where the timeline ends if nothing says so */
    double endOfOpen(double byDefault) {
        return until != null ? until : Math.max(byDefault, atLeast);
    }

    double cut(double time) {
        return until != null ? Math.min(time, until) : time;
    }

    InputRecord applyTo(InputRecord record) {
        return range != null && record instanceof InputRecord.Scenario settings
                ? settings.with(Setting.RANGE, range)
                : record;
    }

    /** The settings for a scenario whose first record has none. */
    InputRecord opening(String scenario) {
        return applyTo(InputRecord.Scenario.of(scenario));
    }
}
