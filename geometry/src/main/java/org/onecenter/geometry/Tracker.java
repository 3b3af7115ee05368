package org.onecenter.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.onecenter.geometry.InvalidInputException.Kind;
import org.onecenter.geometry.internal.algebra.Precision;
import org.onecenter.geometry.internal.circumball.ArcExpander;
import org.onecenter.geometry.internal.circumball.Coefficients;
import org.onecenter.geometry.internal.circumball.WorkCounter;
import org.onecenter.geometry.internal.kinetic.Engine;
import org.onecenter.geometry.internal.kinetic.SupportInterval;
import org.onecenter.geometry.internal.screening.ScreeningClaim;

/**
 * Keeps a timeline up to date while points join, change their plans and leave.
 *
 * <p>Changes are cheap and compute no arcs; {@link #advanceTo} says what they did to the timeline. The timeline is a
 * function of the changes and not of the order of the calls: a point's changes apply in the order of their times, each
 * replaces all of the point's later motion, and of two with the same time the later call wins. Static and mobile points
 * share one set of ids. A call that throws {@link InvalidInputException} changes nothing. Arrays are copied.
 *
 * <p>Methods that are marked <em>advanced</em> serve a stream job that stores, restores and paces many trackers. A program that
 * only wants timelines needs none of them.
 *
 * <p>Not thread safe.
 */
public final class Tracker {

    private final int dimension;
    private final boolean hasRadii;
    private final Engine engine;
    private boolean shortens;

    /** A tracker of plain points. */
    public Tracker(int dimension) {
        this(dimension, false);
    }

    private Tracker(int dimension, boolean hasRadii) {
        Limits.checkDimension(dimension);
        this.dimension = dimension;
        this.hasRadii = hasRadii;
        this.engine = new Engine(dimension, hasRadii);
    }

    /**
     * A tracker whose points may have a {@link Radius}. Its ball is the smallest that holds each point's whole ball, and a
     * support names the points whose balls touch it. {@link Limits} has lower limits on its dimension and degree.
     */
    public static Tracker withRadii(int dimension) {
        Limits.checkDimensionWithRadii(dimension);
        return new Tracker(dimension, true);
    }

    /** Adds or moves a static point from {@code time} on. */
    public void addStatic(String id, double time, double... position) {
        addStatic(id, time, position, Radius.ZERO);
    }

    /** The same with a radius, which must not grow. */
    public void addStatic(String id, double time, double[] position, Radius radius) {
        checkChange(id, time);
        checkVector("a position", position);
        checkRadius(radius);
        if (radius.growth() != 0) {
            throw new InvalidInputException(Kind.LIMIT, "a static point's radius cannot grow");
        }
        engine.addStatic(id, time, position, radius.value());
    }

    /**
     * Replaces a point's motion from {@code time} on. If the first piece starts later, the old motion goes on until
     * then. After that the point is absent wherever there is no piece.
     *
     * @param pieces in time order and without overlap
     */
    public void plan(String id, double time, List<Piece> pieces) {
        plan(id, time, pieces, Radius.ZERO);
    }

    /** The same with a radius, which grows from {@code time} on, and counts from the first piece on. */
    public void plan(String id, double time, List<Piece> pieces, Radius radius) {
        checkChange(id, time);
        checkRadius(radius);
        List<Engine.Part> parts = new ArrayList<>(pieces.size());
        double end = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            checkDimension("a piece", piece.motion().dimension());
            if (hasRadii) {
                Limits.checkDegreeWithRadii(piece.motion().curve());
            }
            if (piece.from() < end) {
                throw new InvalidInputException(
                        Kind.ORDER,
                        "piece " + parts.size() + " starts at " + piece.from() + ", before the last one ends at "
                                + end);
            }
            parts.add(new Engine.Part(piece.from(), piece.to(), piece.motion().curve()));
            end = piece.to();
        }
        if (parts.isEmpty()) {
            engine.remove(id, time);
        } else {
            engine.plan(id, time, parts, radius.value(), radius.growth());
        }
    }

    /** A position report: the point moves on at this velocity, and goes stale at {@code until}. */
    public void fix(String id, double time, double[] position, double[] velocity, double until) {
        fix(id, time, position, velocity, until, Radius.ZERO);
    }

    /** The same with a radius, which grows as the fix ages. */
    public void fix(String id, double time, double[] position, double[] velocity, double until, Radius radius) {
        checkChange(id, time);
        checkRadius(radius);
        if (!isPlain(position, velocity)) {
            checkVector("a position", position);
            checkVector("a velocity", velocity);
        }
        if (!(until > time)) {
            throw new InvalidInputException(
                    Kind.ORDER, "a fix goes stale at " + until + ", not after its time " + time);
        }
        engine.fix(id, time, position, velocity, until, radius.value(), radius.growth());
    }

    /** The point is absent from {@code time} on. It need not be known yet. */
    public void remove(String id, double time) {
        checkChange(id, time);
        engine.remove(id, time);
    }

    /**
     * From {@code time} on, arcs are split where the radius crosses {@code range}, and say which side they are on.
     *
     * @param time may be negative infinity
     * @param range positive infinity for none
     */
    public void setRange(double time, double range) {
        if (time != Double.NEGATIVE_INFINITY) {
            Limits.checkTime("time", time);
        }
        if (range != Double.POSITIVE_INFINITY) {
            Limits.checkMagnitudes("range", range);
        }
        if (range <= 0) {
            throw new InvalidInputException(Kind.NOT_POSITIVE, "range must be positive, not " + range);
        }
        engine.setRange(time, range);
    }

    /**
     * Brings the timeline up to date as far as {@code horizon}, and returns how it differs from what the earlier
     * revisions said; empty if in nothing. A horizon before {@link #horizon()} cuts the timeline there.
     */
    public Optional<Revision> advanceTo(double horizon) {
        return advanceTo(horizon, Long.MAX_VALUE);
    }

    /**
     * Like {@link #advanceTo(double)}, but stops short after about {@code effort} units of work, always with some
     * progress. A unit is of the order of a microsecond, but is counted and not timed. {@link #horizon()} tells how far
     * it got.
     */
    public Optional<Revision> advanceTo(double horizon, long effort) {
        Limits.checkTime("horizon", horizon);
        Engine.Delta delta = engine.advanceTo(horizon, effort);
        return delta == null ? Optional.empty() : Optional.of(revision(delta));
    }

    /** How far the revisions reach; negative infinity before the first. */
    public double horizon() {
        return engine.horizon();
    }

    /**
     * Advanced: the first time at which the changes since the last advance may have altered the timeline; positive
     * infinity if they are proven to have altered nothing before the horizon. It lets a publisher put an advance off.
     */
    public double dirtyFrom() {
        return engine.dirtyFrom();
    }

    /**
     * Advanced: from now on, arcs spend the accuracy that {@link Arc} promises on coefficients that are short as decimal
     * text. Otherwise they are mostly far more accurate than promised. Times and supports are the same either way.
     */
    public void shortenCoefficients() {
        shortens = true;
    }

    /** Advanced: the known timeline from {@code time} to the horizon once more, as of the last advance. */
    public Revision repeatFrom(double time) {
        return revision(engine.repeatFrom(time));
    }

    /** Advanced: whether the timeline, as of the last advance, has an arc at this time. */
    public boolean hasArcAt(double time) {
        return engine.hasArcAt(time);
    }

    /**
     * The past before {@code time} is final, and is forgotten once it has been reported. An older change still counts
     * from that time on, unless a newer one replaced it. The settled time never moves back.
     */
    public void settle(double time) {
        engine.settle(time);
    }

    /**
     * Advanced: frees what is kept of the timeline between two times. The first advance after a change computes it again and
     * reports it as revised.
     */
    public void discard(double from, double to) {
        engine.discard(from, to);
    }

    /**
     * Forgets the points that are gone for good: absent since before the settled time, and last changed before {@code time}.
     * Takes one pass over the points.
     *
     * @return their ids
     */
    public List<String> evict(double time) {
        return engine.evict(time);
    }

    /** The number of ids that are remembered, absent points included. */
    public int size() {
        return engine.size();
    }

    /** Whether this id is remembered. */
    public boolean contains(String id) {
        return engine.contains(id);
    }

    /** Advanced: the time from which no point is present any more: either infinity for always and never. One pass. */
    public double presentUntil() {
        return engine.presentUntil();
    }

    /** Advanced: the last finite time at which a point's motion starts or ends; negative infinity if none. One pass. */
    public double lastBoundary() {
        return engine.lastBoundary();
    }

    /** Advanced: the time of the newest change that is remembered; negative infinity if none. */
    public double lastChange() {
        return engine.lastChange();
    }

    /** Advanced: all that is remembered of one point, in a versioned format that later releases read. */
    public byte[] savePoint(String id) {
        return engine.savePoint(id);
    }

    /** Advanced: adds a saved point. Settle a new tracker first; its first advance then reports all from the settled time on. */
    public void restorePoint(String id, byte[] saved) {
        engine.restorePoint(id, saved);
    }

    /**
     * Advanced: the static points' Voronoi diagram, in a versioned format, if it was built or outdated since the last call. No
     * bytes mean that there is none now. Saving it is optional: it only spares a restored tracker the building.
     */
    public Optional<byte[]> saveDiagramIfChanged() {
        return engine.saveDiagramIfChanged();
    }

    /** Advanced: takes the last saved diagram, after all points are restored. */
    public void restoreDiagram(byte[] saved) {
        engine.restoreDiagram(saved);
    }

    /** Advanced: this tracker's running totals of signs by the precision that decided them. */
    public SignCounts signCounts() {
        WorkCounter work = engine.work();
        return new SignCounts(
                work.signs(Precision.DOUBLE), work.signs(Precision.DOUBLE_DOUBLE), work.signs(Precision.EXACT));
    }

    /** The facts that the screening has cached, for the self-audit in the tests. */
    List<ScreeningClaim> claims() {
        return engine.claims();
    }

    private Revision revision(Engine.Delta delta) {
        List<Arc> arcs = new ArrayList<>(delta.intervals().size());
        for (Engine.Expanded expanded : delta.intervals()) {
            SupportInterval interval = expanded.interval();
            List<String> support = interval.ids();
            for (ArcExpander.Part part : expanded.parts()) {
                Coefficients ball =
                        shortens ? part.coefficients().shortened(part.from(), part.to()) : part.coefficients();
                arcs.add(new Arc(
                        part.from(),
                        part.to(),
                        part.from() == interval.from()
                                ? Cause.valueOf(interval.cause().name())
                                : Cause.CONTINUE,
                        support,
                        new Motion(ball.center()),
                        new RationalFunction(ball.radiusSquaredNumerator(), ball.radiusSquaredDenominator(), false),
                        interval.overRange()));
            }
        }
        return new Revision(delta.from(), delta.to(), arcs);
    }

    private static void checkChange(String id, double time) {
        Objects.requireNonNull(id, "id");
        Limits.checkTime("time", time);
    }

    private void checkRadius(Radius radius) {
        if (!hasRadii && (radius.value() != 0 || radius.growth() != 0)) {
            throw new IllegalStateException("only a tracker from Tracker.withRadii takes a radius");
        }
    }

    /** Whether a fix's vectors are surely within the limits, by a test that is cheaper than naming a fault. */
    private boolean isPlain(double[] position, double[] velocity) {
        if (position.length != dimension || velocity.length != dimension) {
            return false;
        }
        double sum = Math.abs(position[0]) + Math.abs(position[1]) + Math.abs(velocity[0]) + Math.abs(velocity[1]);
        for (int axis = 2; axis < dimension; axis++) {
            sum += Math.abs(position[axis]) + Math.abs(velocity[axis]);
        }
        return sum <= Limits.MAX_MAGNITUDE;
    }

    private void checkVector(String name, double[] vector) {
        checkDimension(name, vector.length);
        Limits.checkMagnitudes(name, vector);
    }

    private void checkDimension(String name, int actual) {
        if (actual != dimension) {
            throw new InvalidInputException(Kind.DIMENSION, name + " has " + actual + " coordinates, not " + dimension);
        }
    }
}
