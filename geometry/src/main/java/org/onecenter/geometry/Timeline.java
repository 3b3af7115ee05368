package org.onecenter.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.InvalidInputException.Kind;

/**
 * A fleet's smallest enclosing ball over time, as a sequence of arcs. Immutable and thread safe.
 *
 * <p>Arcs are half open, so a question about the time of an event is answered by the arc that starts there, and the
 * timeline's own end is not part of it. A time that no arc covers has no points, or is not known. A question about one
 * time takes a binary search; {@link #events}, {@link #summary} and {@link #overRange} take a pass over the arcs on each
 * call.
 */
public final class Timeline {
    /** The times {@code [from, to)}. */
    public record Interval(double from, double to) {}

    private final List<Arc> arcs;

    private Timeline(List<Arc> arcs) {
        this.arcs = arcs;
    }

    /**
     * A timeline of these arcs, which may be none and may leave gaps.
     *
     * @throws InvalidInputException if the arcs overlap, are out of order or have an infinite end
     */
    public static Timeline of(List<Arc> arcs) {
        List<Arc> copy = List.copyOf(arcs);
        double end = Double.NEGATIVE_INFINITY;
        for (Arc arc : copy) {
            Limits.checkFinite("an arc's start", arc.from());
            Limits.checkFinite("an arc's end", arc.to());
            if (arc.from() < end) {
                throw new InvalidInputException(
                        Kind.ORDER, "an arc starts at " + arc.from() + ", before the last one ends at " + end);
            }
            end = arc.to();
        }
        return new Timeline(copy);
    }

    /** In time order. */
    public List<Arc> arcs() {
        return arcs;
    }

    /** The arc that covers a time, if one does. */
    public Optional<Arc> arcAt(double time) {
        int low = 0;
        int high = arcs.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            Arc arc = arcs.get(middle);
            if (time < arc.from()) {
                high = middle;
            } else if (time < arc.to()) {
                return Optional.of(arc);
            } else {
                low = middle + 1;
            }
        }
        return Optional.empty();
    }

    /**
     * The ball's center, as accurate as {@link Arc} says.
     *
     * @throws NoSuchElementException if no arc covers the time
     */
    public double[] centerAt(double time) {
        return covering(time).centerAt(time);
    }

    /**
     * The ball's radius: zero for a single point.
     *
     * @throws NoSuchElementException if no arc covers the time
     */
    public double radiusAt(double time) {
        return covering(time).radiusAt(time);
    }

    /**
     * The center's velocity; at an event, the velocity after it.
     *
     * @throws NoSuchElementException if no arc covers the time
     */
    public double[] velocityAt(double time) {
        return covering(time).velocityAt(time);
    }

    /**
     * The ids, in ascending order, of a minimal set of points that defines the ball.
     *
     * @throws NoSuchElementException if no arc covers the time
     */
    public List<String> supportAt(double time) {
        return covering(time).support();
    }

    /** In time order, one event for each arc whose cause is not {@link Cause#CONTINUE}. */
    public List<Event> events() {
        List<Event> events = new ArrayList<>();
        Arc previous = null;
        for (Arc arc : arcs) {
            if (arc.cause() != Cause.CONTINUE) {
                events.add(new Event(previous != null && previous.to() == arc.from() ? previous : null, arc));
            }
            previous = arc;
        }
        return List.copyOf(events);
    }

    /** The least and greatest radius and the center's top speed; empty if there are no arcs. */
    public Optional<Summary> summary() {
        return arcs.isEmpty() ? Optional.empty() : Optional.of(Summary.of(arcs));
    }

    /** In time order, the longest intervals on which the radius is greater than the range; none if no range was set. */
    public List<Interval> overRange() {
        List<Interval> intervals = new ArrayList<>();
        for (Arc arc : arcs) {
            if (arc.overRange()) {
                int last = intervals.size() - 1;
                boolean goesOn = last >= 0 && intervals.get(last).to() == arc.from();
                intervals.add(new Interval(goesOn ? intervals.remove(last).from() : arc.from(), arc.to()));
            }
        }
        return List.copyOf(intervals);
    }

    private Arc covering(double time) {
        return arcAt(time).orElseThrow(() -> new NoSuchElementException("no arc covers time " + time));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timeline that && arcs.equals(that.arcs);
    }

    @Override
    public int hashCode() {
        return arcs.hashCode();
    }

    @Override
    public String toString() {
        return arcs.isEmpty()
                ? "an empty timeline"
                : arcs.size() + " arcs on [" + arcs.get(0).from() + ", "
                        + arcs.get(arcs.size() - 1).to() + ")";
    }
}
