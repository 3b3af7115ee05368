package org.onecenter.internal.files.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.onecenter.internal.files.text.ReadSummary;

/** Finds fixes that a vehicle cannot have reached. Tracks must be sorted and in metres. */
final class Jumps {
    /** A spike is this many times faster than the fleet's usual speed, and than its vehicle would be without it. */
    private static final double SPIKE_FACTOR = 10;

    /** Only the longest spikes are compared with the fleet, since each comparison looks at every vehicle. */
    private static final int MOST_SUSPECTS = 20;

    private static final int SPEED_SAMPLE = 100_000;

    private record Spike(Recording track, int index, double length) {}

    private final List<Recording> tracks;
    private final double usualSpeed;

    Jumps(List<Recording> tracks) {
        this.tracks = tracks;
        double[] speeds = Recording.sampleLegs(tracks, SPEED_SAMPLE, (track, to) -> track.speed(to - 1, to));
        int count = speeds.length;
        Arrays.sort(speeds);
        // The usual speed is the upper quartile, since half of a fleet may stand still. The two fastest legs never
        // count, because in a short recording they may be a spike's own.
        usualSpeed = count == 0 ? 0 : speeds[Math.max(0, Math.min(count * 3 / 4, count - 3))];
    }

    /**
     * The fixes that cannot be reached at this speed. The longest stretch without a jump is trusted and extended both
     * ways, so a bad first fix does not condemn all the others.
     */
    static BitSet fasterThan(Recording track, double maxSpeed) {
        int anchor = 0;
        int longest = 0;
        for (int start = 0, end = 1; end <= track.size(); end++) {
            if (end == track.size() || track.speed(end - 1, end) > maxSpeed) {
                if (end - start > longest) {
                    anchor = start;
                    longest = end - start;
                }
                start = end;
            }
        }
        BitSet jumps = new BitSet();
        for (int step = -1; step <= 1; step += 2) {
            for (int kept = anchor, i = anchor + step; i >= 0 && i < track.size(); i += step) {
                if (track.speed(kept, i) > maxSpeed) {
                    jumps.set(i);
                } else {
                    kept = i;
                }
            }
        }
        return jumps;
    }

    /** Whether this one fix is far from its neighbours in time, which agree with each other. */
    boolean isSpike(Recording track, int index) {
        int last = track.size() - 1;
        if (last < 2) {
            return false;
        }
        int near = neighbour(index);
        int other = otherNeighbour(track, index);
        double speed = track.speed(near, index);
        if (speed <= SPIKE_FACTOR * usualSpeed) {
            return false;
        } else if (index > 0 && index < last) {
            speed = Math.min(speed, track.speed(index, other));
        }
        return speed > SPIKE_FACTOR * usualSpeed && speed > SPIKE_FACTOR * track.speed(near, other);
    }

    /**
     * A warning about the longest spike that would at least double the size of the ball, if there is one.
     *
     * @param leastLength the metres up to which a spike is a receiver's ordinary noise
     */
    Optional<String> warning(double leastLength) {
        PriorityQueue<Spike> suspects = new PriorityQueue<>(Comparator.comparingDouble(Spike::length));
        for (Recording track : tracks) {
            for (int i = 0; i < track.size(); i++) {
                if (isSpike(track, i) && isFar(track, i) && (track.goesOn(i) || (i > 0 && track.joins(i - 1)))) {
                    suspects.add(new Spike(track, i, track.distance(neighbour(i), i)));
                    if (suspects.size() > MOST_SUSPECTS) {
                        suspects.remove();
                    }
                }
            }
        }
        return suspects.stream()
                .filter(spike -> spike.length > leastLength)
                .filter(this::blowsUpTheBall)
                .max(Comparator.comparingDouble(Spike::length))
                .map(spike -> spike.track.place(spike.index) + ": " + spike.track.id() + " jumps "
                        + ReadSummary.grouped(Math.round(spike.length)) + " m at "
                        + ReadSummary.grouped(Math.round(spike.track.speed(neighbour(spike.index), spike.index)))
                        + " m/s, which blows up the ball; --max-speed drops such fixes");
    }

    /**
     * The others fit in a ball of radius r about the middle of their box. A fix more than 3r from there needs a ball of
     * about twice that radius.
     */
    private boolean blowsUpTheBall(Spike spike) {
        double time = spike.track.time(spike.index);
        List<double[]> others = new ArrayList<>();
        others.add(spike.track.position(neighbour(spike.index)));
        for (Recording track : tracks) {
            int index = lastAtOrBefore(track, time);
            if (!track.equals(spike.track) && index >= 0 && (track.goesOn(index) || track.time(index) == time)) {
                others.add(track.position(isSpike(track, index) ? neighbour(index) : index));
            }
        }
        double[] middle = new double[others.get(0).length];
        Arrays.setAll(middle, axis -> {
            var range = others.stream().mapToDouble(position -> position[axis]).summaryStatistics();
            return (range.getMin() + range.getMax()) / 2;
        });
        double radius = others.stream()
                .mapToDouble(position -> Distance.between(position, middle))
                .max()
                .orElseThrow();
        return Distance.between(spike.track.position(spike.index), middle) > 3 * radius;
    }

    private static int neighbour(int index) {
        return index == 0 ? 1 : index - 1;
    }

    private static int otherNeighbour(Recording track, int index) {
        return index == 0 ? 2 : index == track.size() - 1 ? index - 2 : index + 1;
    }

    /** A fix that is dated by its arrival in a burst seems fast, but lies no further away than an ordinary step. */
    private static boolean isFar(Recording track, int index) {
        int near = neighbour(index);
        return track.distance(near, index) > 2 * track.distance(near, otherNeighbour(track, index));
    }

    private static int lastAtOrBefore(Recording track, double time) {
        int low = -1;
        int high = track.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (track.time(middle) <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
