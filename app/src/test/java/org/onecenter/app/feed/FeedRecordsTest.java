package org.onecenter.app.feed;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.onecenter.app.feed.FeedRig.NOW;
import static org.onecenter.app.feed.FeedRig.outline;
import static org.onecenter.app.feed.FeedRig.report;
import static org.onecenter.app.feed.FeedRig.settings;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.decoders.GroundVelocity;
import org.onecenter.internal.decoders.Height;
import org.onecenter.internal.decoders.PositionReport;
import org.onecenter.internal.files.text.RadiusChoice;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.RadiusFields;
import org.onecenter.internal.records.Setting;
import org.onecenter.internal.records.Velocity;

/** From the decoders' reports, through the queue, to records. */
class FeedRecordsTest {
    private final FeedRig rig = new FeedRig();
    private RadiusChoice radii;
    private double wallClock = NOW;
    private final ReportQueue queue = new ReportQueue(rig.status, () -> wallClock);

    private List<InputRecord> records(FeedKind kind, double geoid, String... assignments) {
        FeedRecords records = new FeedRecords(kind, settings(kind, assignments), geoid, radii, rig.status);
        List<ReportQueue.Item> items = records.select(queue.drain());
        return records.opening(
                records.hasOrigin() ? items : new OriginSurvey(kind.survey(), rig.status).centralFirst(items));
    }

    private List<InputRecord.Fix> fixes(double geoid, String... assignments) {
        return records(FeedKind.MAVLINK, geoid, assignments).stream()
                .skip(1)
                .map(InputRecord.Fix.class::cast)
                .toList();
    }

    private List<Double> heights(double geoid) {
        return fixes(geoid, "dimension=3", "origin=8,47").stream()
                .map(fix -> ((Position.Geographic) fix.position()).place().alt())
                .toList();
    }

    private void reportHeights(Height... heights) {
        wallClock++;
        for (int i = 0; i < heights.length; i++) {
            queue.report(report("v" + i, wallClock, 8, 47).withHeight(heights[i]));
        }
    }

    @Test
    void theUserOverridesTheKindsSettingsAndNothingSentIsLate() {
        InputRecord.Scenario record = settings(
                FeedKind.AIS, "staleAfter=900", "maxSpeed=none", "range=5e3", "dimension=3", "origin=-70.5,41,10");
        assertThat(record.reset()).isFalse();
        assertThat(record.dimension()).isEqualTo(3);
        assertThat(record.origin()).isEqualTo(new LonLat(-70.5, 41, 10));
        assertThat(record.settings())
                .isEqualTo(Map.of(
                        Setting.COAST, 1.0,
                        Setting.STALE_AFTER, 900.0,
                        Setting.LATENESS, 900.0,
                        Setting.MAX_LATE, 900.0,
                        Setting.MAX_SPEED, Double.POSITIVE_INFINITY,
                        Setting.RANGE, 5000.0));
    }

    @Test
    void feedsThatShareAScenarioTakeTheMostLenientSettings() {
        assertThat(FeedSettings.of("s", List.of(FeedKind.MAVLINK, FeedKind.AIS), List.of())
                        .settings())
                .containsEntry(Setting.STALE_AFTER, 600.0)
                .containsEntry(Setting.MAX_SPEED, 150.0);
    }

    @Test
    void aFarVehicleIsNotSentFirstHoweverEarlyAndOftenItReports() {
        for (int i = 0; i < 50; i++) {
            queue.report(report("far", NOW - 60 + i, 20, 10));
        }
        queue.report(report("west", NOW, 179.9, -17));
        queue.report(report("middle", NOW, -179.99, -17));
        queue.report(report("east", NOW, -179.9, -17.01));
        queue.report(report("south", NOW, -179.99, -17.1));
        List<InputRecord> records = records(FeedKind.AIS, NaN);
        assertThat(((InputRecord.Scenario) records.get(0)).origin()).isNull();
        assertThat(outline(records)).startsWith("settings", "middle", "far").hasSize(55);
    }

    private double surveyed() {
        return new OriginSurvey(2, rig.status).end(queue.peek()) - NOW;
    }

    private void reportAt(int second, String id, double lon) {
        wallClock = NOW + second;
        queue.report(report(id, wallClock, lon, 47));
    }

    @Test
    void reportsAreHeldUntilADistantVehicleIsOutnumbered() {
        reportAt(0, "far", 100);
        assertThat(surveyed()).isEqualTo(8);
        reportAt(4, "west", 8);
        assertThat(surveyed()).isEqualTo(8);
        reportAt(6, "east", 9);
        assertThat(surveyed()).isEqualTo(6);
        assertThat(outline(records(FeedKind.MAVLINK, NaN))).containsExactly("settings", "east", "far", "west");
    }

    @Test
    void twoNeighboursEndTheHoldAndOneVehicleWithTwoNamesDoesNot() {
        reportAt(0, "mac", 8);
        queue.renamed("mac", "serial");
        reportAt(1, "serial", 8);
        assertThat(surveyed()).isEqualTo(8);
        reportAt(1, "other", 8.1);
        assertThat(surveyed()).isEqualTo(2);
    }

    @Test
    void aDistantVehicleThatWasAloneForTooLongIsToldOfOnce() {
        OriginSurvey survey = new OriginSurvey(2, rig.status);
        for (String id : List.of("far", "a", "b", "c")) {
            reportAt(0, id, id.equals("far") ? 100 : 8);
            survey.sent(queue.drain());
            assertThat(rig.notes).hasSize(List.of("far", "a").contains(id) ? 0 : 1);
        }
        assertThat(rig.notes.get(0)).contains("over 500 km from far", "--set reset=true --set origin=");
    }

    @Test
    void aWildFirstFixIsNotSentFirst() {
        queue.report(report("only", NOW - 2, 100, 10));
        queue.report(report("only", NOW - 1, 8, 47));
        queue.report(report("only", NOW, 8, 47));
        assertThat(fixes(NaN).get(0).position()).isEqualTo(Position.of(new LonLat(8, 47, 0)));
    }

    @Test
    void repeatedStaleAndFutureReportsDoNoHarm() {
        queue.report(report("stale", NOW - 11, 8, 47));
        queue.report(report("a", NOW - 1, 8, 47));
        queue.report(report("a", NOW - 1, 8, 47));
        queue.report(report("a", NOW - 2, 9, 47));
        queue.report(report("ahead", NOW + 3600, 8, 47));
        wallClock++;
        queue.report(report("ahead", NOW + 3600, 8, 47));
        assertThat(fixes(NaN)).extracting(InputRecord.Fix::time).containsExactly(NOW - 1, NOW);
        assertThat(rig.notes).singleElement().asString().contains("ahead of this machine's clock");
        assertThat(rig.summary(rig.status)).endsWith("passed over 3 repeated, 1 too old");
    }

    @Test
    void aBacklogIsSentWholeAndItsFirstFixMakesNoneOfItLate() {
        for (int second = 0; second < 60; second++) {
            wallClock = NOW + second;
            queue.report(report("a", wallClock, 8 + second / 1e4, 47));
        }
        assertThat(fixes(NaN))
                .hasSize(60)
                .first()
                .extracting(InputRecord.Fix::time)
                .isEqualTo(NOW + 4);
    }

    @Test
    void aRenamedVehicleIsNeverThereTwice() {
        queue.report(report("mac", NOW - 1, 8, 47));
        queue.renamed("mac", "serial");
        List<InputRecord> records = records(FeedKind.MAVLINK, NaN);
        assertThat(outline(records)).containsExactly("settings", "mac", "serial", "-mac");
        assertThat(records.get(3)).isEqualTo(new InputRecord.Remove("s", "mac", NOW - 1));
    }

    @Test
    void aFullQueueDropsItsOldestReports() {
        for (int i = 0; i < ReportQueue.CAPACITY + 3; i++) {
            queue.report(report(Integer.toString(i), NOW, 8, 47));
        }
        List<ReportQueue.Item> kept = queue.drain();
        assertThat(kept.size()).isEqualTo(ReportQueue.CAPACITY);
        assertThat(kept.get(0).report().id()).isEqualTo("3");
        assertThat(rig.summary(rig.status)).contains("at least 20,000 vehicles", "passed over 3 for lack of room");
    }

    @Test
    void longIdsFillTheQueueSooner() {
        for (int i = 0; i < ReportQueue.CAPACITY / 2; i++) {
            queue.report(report("x".repeat(240) + i, NOW, 8, 47));
        }
        assertThat(queue.drain().size()).isEqualTo(ReportQueue.CAPACITY / 4);
    }

    @Test
    void heightsAboveTheSeaAreConvertedByTheGivenOrALearntGeoid() {
        reportHeights(Height.ofSea(100), new Height(200, 247), Height.ofEllipsoid(300));
        assertThat(heights(NaN)).containsExactly(147.0, 247.0, 300.0);
        reportHeights(Height.ofSea(100), new Height(200, 247), Height.ofEllipsoid(300));
        assertThat(heights(40)).containsExactly(140.0, 240.0, 300.0);
        assertThat(rig.notes).isEmpty();
    }

    @Test
    void heightsAreNeverMixedSilently() {
        reportHeights(Height.ofSea(100));
        assertThat(heights(NaN)).containsExactly(100.0);
        assertThat(rig.notes).singleElement().asString().contains("above the sea are sent as they are");
        reportHeights(Height.ofSea(100), Height.ofEllipsoid(147));
        assertThat(heights(NaN)).containsExactly(100.0, 147.0);
        assertThat(rig.notes.get(1)).contains("warning", "--geoid");
    }

    @Test
    void heightsAreNotMentionedToAFlatFleet() {
        reportHeights(Height.ofSea(100), Height.ofEllipsoid(147));
        InputRecord.Scenario own = FeedSettings.of("mavlink", List.of(FeedKind.MAVLINK), List.of());
        assertThat(new FeedRecords(FeedKind.MAVLINK, own, NaN, null, rig.status).select(queue.drain()))
                .hasSize(2);
        assertThat(rig.notes).isEmpty();
    }

    @Test
    void inThreeDimensionsAnAircraftKeepsItsLastHeightAndAShipFloats() {
        reportHeights(Height.ofEllipsoid(100), Height.UNKNOWN);
        reportHeights(Height.UNKNOWN);
        assertThat(heights(NaN)).containsExactly(100.0, 100.0);
        assertThat(rig.summary(rig.status)).endsWith("1 without a height");
        reportHeights(Height.UNKNOWN);
        InputRecord.Fix ship =
                (InputRecord.Fix) records(FeedKind.AIS, 45, "dimension=3").get(1);
        assertThat(ship.position()).isEqualTo(Position.of(new LonLat(8, 47, 45)));
    }

    @Test
    void anAccuracyBecomesARadiusOnlyWhenAskedFor() {
        assertThat(radiiWith(null)).containsExactly(RadiusFields.NONE, RadiusFields.NONE);
        assertThat(radiiWith(new RadiusChoice(20, false, 0))).containsOnly(RadiusFields.of(20, 0));
        assertThat(rig.notes).isEmpty();
        assertThat(radiiWith(new RadiusChoice(0, true, 2)))
                .containsExactly(RadiusFields.of(7, 2), RadiusFields.of(0, 2));
        assertThat(rig.notes).singleElement().asString().contains("without an accuracy");
    }

    private List<RadiusFields> radiiWith(RadiusChoice choice) {
        radii = choice;
        queue.report(new PositionReport("a", ++wallClock, 8, 47, Height.UNKNOWN, GroundVelocity.UNKNOWN, 7));
        queue.report(report("b", wallClock, 8, 47));
        List<InputRecord> records = records(FeedKind.MAVLINK, NaN);
        assertThat(((InputRecord.Scenario) records.get(0)).settings().containsKey(Setting.RADII))
                .isEqualTo(choice != null);
        return records.stream()
                .skip(1)
                .map(fix -> ((InputRecord.Fix) fix).radius())
                .toList();
    }

    @Test
    void aClimbCountsOnlyInThreeDimensionsAndAlongTheVehiclesOwnVertical() {
        GroundVelocity velocity = new GroundVelocity(10, 90, 2);
        PositionReport climbing = new PositionReport("a", NOW, 100, 0, Height.ofEllipsoid(0), velocity, NaN);
        queue.report(climbing);
        assertThat(fixes(NaN).get(0).velocity()).isEqualTo(new Velocity.OverGround(10, 90));
        queue.report(climbing.withId("b"));
        // A quarter of the way round the equator, up is the origin's east, and east is its down.
        Velocity.Cartesian turned = (Velocity.Cartesian)
                fixes(NaN, "dimension=3", "origin=10,0").get(0).velocity();
        assertThat(turned.components()).containsExactly(new double[] {2, 0, -10}, within(1e-6));
    }
}
