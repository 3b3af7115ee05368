package org.onecenter.benchmarks.workloads;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.onecenter.internal.records.InputRecord.Fix;
import org.onecenter.internal.records.Position;
import org.onecenter.internal.records.Velocity;

/**
 * An endless stream of fixes from vehicles that start in a 20 km square and drive at 5 to 20 m/s. Each reports once a
 * second, in turn, with its true velocity and 3 m of Gaussian noise on each coordinate of its position.
 */
public final class Traffic {
    /** How the vehicles steer. */
    public enum Course {
        /** Each turns at random, and back at the square's edge. */
        RANDOM,
        /** All drive in one direction, so the ball itself travels. */
        ONE_WAY
    }

    /** The Unix time of the first fix. */
    public static final double START = 1_700_000_000;

    private static final double HALF_SIDE = 10_000;
    private static final double NOISE = 3;
    /** The standard deviation of a second's turn, in radians. */
    private static final double TURN = 0.2;

    private static final double COMMON_HEADING = 0.5;

    private final String scenario;
    private final Course course;
    private final SplittableRandom random;
    private final Vehicle[] vehicles;
    private long sent;

    public Traffic(String scenario, int size, Course course) {
        this.scenario = scenario;
        this.course = course;
        this.random = new SplittableRandom(scenario.hashCode());
        this.vehicles = new Vehicle[size];
        for (int i = 0; i < size; i++) {
            vehicles[i] = new Vehicle();
        }
    }

    /** The next fix, with strings and arrays of its own, as the parser would make it. */
    public Fix next() {
        int index = (int) (sent % vehicles.length);
        double time = START + Math.rint(1e6 * sent / vehicles.length) / 1e6;
        sent++;
        Vehicle vehicle = vehicles[index];
        vehicle.steer();
        double[] position = {
            centimetres(vehicle.x + NOISE * random.nextGaussian()),
            centimetres(vehicle.y + NOISE * random.nextGaussian())
        };
        double[] velocity = {
            centimetres(vehicle.speed * StrictMath.cos(vehicle.heading)),
            centimetres(vehicle.speed * StrictMath.sin(vehicle.heading))
        };
        vehicle.x += velocity[0];
        vehicle.y += velocity[1];
        return new Fix(scenario, "v" + index, time, Position.of(position), Velocity.of(velocity));
    }

    /** The fixes of the next seconds. */
    public List<Fix> take(int seconds) {
        List<Fix> fixes = new ArrayList<>(seconds * vehicles.length);
        for (int i = 0; i < seconds * vehicles.length; i++) {
            fixes.add(next());
        }
        return fixes;
    }

    public static double[] position(Fix fix) {
        return ((Position.Cartesian) fix.position()).coordinates();
    }

    public static double[] velocity(Fix fix) {
        return ((Velocity.Cartesian) fix.velocity()).components();
    }

    private static double centimetres(double metres) {
        return Math.rint(100 * metres) / 100;
    }

    private final class Vehicle {
        private final double speed = random.nextDouble(5, 20);
        private double x = random.nextDouble(-HALF_SIDE, HALF_SIDE);
        private double y = random.nextDouble(-HALF_SIDE, HALF_SIDE);
        private double heading = course == Course.RANDOM ? random.nextDouble(2 * Math.PI) : COMMON_HEADING;

        void steer() {
            if (course == Course.ONE_WAY) {
                return;
            }
            heading += TURN * random.nextGaussian();
            if (Math.abs(x) > HALF_SIDE && x * StrictMath.cos(heading) > 0) {
                heading = Math.PI - heading;
            }
            if (Math.abs(y) > HALF_SIDE && y * StrictMath.sin(heading) > 0) {
                heading = -heading;
            }
        }
    }
}
