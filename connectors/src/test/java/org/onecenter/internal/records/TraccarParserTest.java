package org.onecenter.internal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.onecenter.earth.LonLat;

class TraccarParserTest {
    private static InputRecord.Fix parse(String text) {
        return TraccarParser.parse(Samples.json(text), "vans");
    }

    @Test
    void takesTheFixTimeAndTurnsKnotsIntoMetresASecond() {
        assertThat(parse(Samples.TRACCAR))
                .isEqualTo(new InputRecord.Fix(
                        "vans",
                        "van-7",
                        1772359270.5,
                        Position.of(new LonLat(8.5, 47.4, 410)),
                        new Velocity.OverGround(36 * (1852.0 / 3600), 270)));
    }

    @Test
    void fallsBackOnTheDeviceIdAndReadsMilliseconds() {
        assertThat(parse("{'position':{'deviceId':7,'fixTime':1772359270500,'latitude':1,'longitude':2}}"))
                .isEqualTo(new InputRecord.Fix(
                        "vans", "7", 1772359270.5, Position.of(new LonLat(2, 1, 0)), Velocity.STANDING));
    }

    @Test
    void refusesInvalidPositionsAndEvents() {
        assertThat(refusal(Samples.TRACCAR.replace("'valid':true", "'valid':false")))
                .isEqualTo(new Rejection(Reason.NO_FIX, "position is marked as not valid", "vans"));
        assertThat(refusal("{'event':{'type':'deviceOnline'},'device':{'uniqueId':'van-7'}}"))
                .isEqualTo(new Rejection(Reason.MISSING_FIELD, "the record lacks the field position", "vans"));
    }

    private static Rejection refusal(String text) {
        return catchThrowableOfType(RefusedException.class, () -> parse(text)).rejection();
    }
}
