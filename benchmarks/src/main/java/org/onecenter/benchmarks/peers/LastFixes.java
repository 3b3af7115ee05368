package org.onecenter.benchmarks.peers;

import java.util.HashMap;
import java.util.Map;

/**
 * Each vehicle's last fix in the plane, as a line through a common epoch, so that evaluating them all is one vectorised
 * loop. It does the least that a sampler can get away with: it knows nothing of late, stale or malformed fixes.
 */
public final class LastFixes {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final double epoch;
    private final double[] origins;
    private final double[] velocities;

    public LastFixes(int vehicles, double epoch) {
        this.epoch = epoch;
        origins = new double[2 * vehicles];
        velocities = new double[2 * vehicles];
    }

    public void store(String id, double time, double[] position, double[] velocity) {
        Integer index = indexes.get(id);
        if (index == null) {
            index = indexes.size();
            indexes.put(id, index);
        }
        for (int axis = 0; axis < 2; axis++) {
            origins[2 * index + axis] = position[axis] - velocity[axis] * (time - epoch);
            velocities[2 * index + axis] = velocity[axis];
        }
    }

    /** Every vehicle must have reported. */
    public void evaluate(double time, Points into) {
        double[] out = into.coordinates;
        double elapsed = time - epoch;
        for (int at = 0; at < out.length; at++) {
            out[at] = origins[at] + elapsed * velocities[at];
        }
    }
}
