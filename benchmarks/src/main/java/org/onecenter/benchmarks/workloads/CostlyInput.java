package org.onecenter.benchmarks.workloads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.onecenter.benchmarks.peers.Points;
import org.onecenter.geometry.Limits;
import org.onecenter.geometry.Motion;
import org.onecenter.geometry.Piece;
import org.onecenter.geometry.Radius;
import org.onecenter.internal.records.InputRecord;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.RadiusFields;
import org.onecenter.internal.records.RecordLimits;
import org.onecenter.internal.records.Setting;

/** Scenarios at the limits, chosen to hold a subtask for as long as input can. Each runs from time 0 to 2. */
public enum CostlyInput {
    /** As many static points as a scenario may have. A drone that passes them sets off the diagram's build. */
    STATIC_CLOUD("249,999 Gaussian static points in 3D, and a drone"),
    /** The same with nearly every point on the hull, which is the worst case for the build and for the screening. */
    STATIC_SPHERE("as many static points on a sphere"),
    /** Where all points meet, every certificate has a multiple root, and the arcs next to it are halved to the tick. */
    HIGHEST_DEGREE("14 plans of degree 28 in 3D, all through one point"),
    HIGHEST_DIMENSION("27 straight plans in 16D, all through one point"),
    /** With radii a sign needs polynomials of several times the degree, and equal radii keep the ties of a meeting. */
    EQUAL_RADII("14 plans of degree 7 in 3D with equal radii, all through one point"),

    /** Neither doubles nor double-doubles can tell these apart, so each step multiplies polynomials of very long integers. */
    WIDE_MAGNITUDES("8 plans of degree 7 in 3D with radii, and coefficients from 1e-55 to 1e27");

    public static final double SECONDS = 2;

    /** One of each kind. */
    public static final List<CostlyInput> QUICK = List.of(STATIC_CLOUD, HIGHEST_DEGREE);

    private static final long SEED = 4;

    /** Of the seeds from 1 to 8, this one gives the longest step in exact arithmetic. */
    private static final long EXACT_SEED = 1;

    private static final double METRES = 1_000;
    private static final double MEETING_TIME = 0.9;
    private static final int STATICS_A_RECORD = 5_000;

    /** The diagram is built a slice at a time, whenever the timeline is revised. So the drone keeps sending its plan. */
    private static final int DRONE_SENDS = 40;

    private final String label;

    CostlyInput(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Fleet fleet() {
        SplittableRandom random = new SplittableRandom(SEED);
        return switch (this) {
            case STATIC_CLOUD -> statics(() -> gaussian(3, random));
            case STATIC_SPHERE ->
                statics(() -> Arrays.stream(LiveShape.direction(random))
                        .map(x -> METRES * x)
                        .toArray());
            case HIGHEST_DEGREE -> meeting(3, Limits.maxDegree(3), 0, new SplittableRandom(EXACT_SEED));
            case HIGHEST_DIMENSION -> meeting(Limits.MAX_DIMENSION, Limits.maxDegree(Limits.MAX_DIMENSION), 0, random);
            case EQUAL_RADII -> meeting(3, Limits.MAX_DEGREE_WITH_RADII, 5, random);
            case WIDE_MAGNITUDES -> ofAllMagnitudes(new SplittableRandom(EXACT_SEED));
        };
    }

    private Fleet statics(Supplier<double[]> places) {
        List<double[]> points = Stream.generate(places)
                .limit(RecordLimits.MAX_POINTS - 1)
                .map(place -> Arrays.stream(place).map(Traffic::hundredths).toArray())
                .toList();
        Motion drone = Motion.linear(0, new double[] {8 * METRES, 0, 0}, new double[] {0, 200, 50});
        return new Fleet(name(), points, List.of(drone), DRONE_SENDS, List.of(Radius.ZERO));
    }

    private Fleet meeting(int dimension, int degree, double radius, SplittableRandom random) {
        List<Motion> plans = new ArrayList<>();
        for (int point = 0; point < dimension + 11; point++) {
            double[][] coordinates = new double[dimension][];
            for (int axis = 0; axis < dimension; axis++) {
                coordinates[axis] = gaussian(degree + 1, random);
                coordinates[axis][0] = 0;
            }
            plans.add(Motion.polynomial(coordinates).inLocalTime(MEETING_TIME, random.nextDouble(1.2, 2)));
        }
        return new Fleet(name(), List.of(), plans, 1, Collections.nCopies(plans.size(), new Radius(radius, 0)));
    }

    private Fleet ofAllMagnitudes(SplittableRandom random) {
        List<Motion> plans = new ArrayList<>();
        List<Radius> radii = new ArrayList<>();
        for (int point = 0; point < 8; point++) {
            radii.add(new Radius(0.1 * random.nextInt(1, 3), 0.1 * random.nextInt(2)));
            double[][] coordinates = new double[3][Limits.MAX_DEGREE_WITH_RADII + 1];
            for (double[] coordinate : coordinates) {
                Arrays.setAll(coordinate, power -> random.nextGaussian() * Math.pow(10, random.nextInt(-55, 28)));
            }
            plans.add(
                    Motion.polynomial(coordinates).inLocalTime(random.nextDouble(0.9, 1.1), random.nextDouble(1.2, 2)));
        }
        return new Fleet(name(), List.of(), plans, 1, radii);
    }

    private static double[] gaussian(int length, SplittableRandom random) {
        double[] values = new double[length];
        Arrays.setAll(values, i -> METRES * random.nextGaussian());
        return values;
    }

    /**
     * One scenario's points.
     *
     * @param plans at least one
     * @param sends how often each plan is sent, at even times
     * @param radii one for each plan, at each time that it is sent
     */
    public record Fleet(String scenario, List<double[]> statics, List<Motion> plans, int sends, List<Radius> radii) {
        public InputRecord.Scenario settings() {
            return InputRecord.Scenario.of(scenario)
                    .with(Setting.RADII, radii.get(0).value() > 0 ? 1 : 0);
        }

        /** The static points, the plans and the end. */
        public List<InputRecord.Timed> records() {
            List<InputRecord.Timed> records = new ArrayList<>();
            for (int first = 0; first < statics.size(); first += STATICS_A_RECORD) {
                Map<String, Position> points = new LinkedHashMap<>();
                for (int i = first; i < Math.min(first + STATICS_A_RECORD, statics.size()); i++) {
                    points.put("s" + i, Position.of(statics.get(i)));
                }
                records.add(new InputRecord.Static(scenario, 0, points));
            }
            for (int send = 0; send < sends; send++) {
                double time = SECONDS * send / sends;
                for (int i = 0; i < plans.size(); i++) {
                    records.add(new InputRecord.Plan(
                            scenario,
                            "p" + i,
                            time,
                            List.of(new Piece(time, SECONDS, plans.get(i))),
                            RadiusFields.of(radii.get(i).value(), radii.get(i).growth())));
                }
            }
            records.add(new InputRecord.End(scenario, SECONDS));
            return records;
        }

        /** The points at a time, each plan by the side of its ball that is farthest from a center. */
        public Points at(double time, double[] center) {
            Points points =
                    new Points(plans.size() + statics.size(), plans.get(0).dimension());
            for (int i = 0; i < points.size(); i++) {
                points.set(i, i < plans.size() ? plans.get(i).positionAt(time) : statics.get(i - plans.size()));
            }
            for (int i = 0; i < plans.size(); i++) {
                points.moveAway(i, center, radii.get(i).value() + radii.get(i).growth() * (time % (SECONDS / sends)));
            }
            return points;
        }
    }
}
