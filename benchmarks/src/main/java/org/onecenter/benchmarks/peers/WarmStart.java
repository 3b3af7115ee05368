package org.onecenter.benchmarks.peers;

import com.dreizak.miniball.highdim.Miniball;
import com.dreizak.miniball.model.PointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * A sampler that remembers its last support set. It solves the ball of those few points, adds the farthest point if
 * that is outside, and repeats. While the support stays the same, a sample costs one pass over the points.
 */
final class WarmStart implements Solver {
    private static final double RELATIVE_TOLERANCE = 1e-10;

    private final Points points;
    private final Core core = new Core();

    WarmStart(Points points) {
        this.points = points;
        core.members.add(0);
    }

    @Override
    public double solve(int moved) {
        while (true) {
            Miniball ball = new Miniball(core);
            int farthest = points.farthestFrom(ball.center());
            if (points.distance(farthest, ball.center()) <= ball.radius() * (1 + RELATIVE_TOLERANCE)
                    || core.members.contains(farthest)) {
                double inner = ball.radius() * (1 - RELATIVE_TOLERANCE);
                core.members.removeIf(member -> points.distance(member, ball.center()) < inner);
                return ball.radius();
            }
            core.members.add(farthest);
        }
    }

    /** The few points that are solved. */
    private final class Core implements PointSet {
        private final List<Integer> members = new ArrayList<>();

        @Override
        public int size() {
            return members.size();
        }

        @Override
        public int dimension() {
            return points.dimension();
        }

        @Override
        public double coord(int member, int axis) {
            return points.coord(members.get(member), axis);
        }
    }
}
