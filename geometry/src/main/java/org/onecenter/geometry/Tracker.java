package org.onecenter.geometry;

import java.util.List;
import java.util.Optional;

/**
 * Keeps a timeline up to date while points join, change their plans and leave.
 *
 * <p>Changes are cheap and compute no arcs; {@link #advanceTo} says what they did to the timeline. The timeline is a
 * function of the changes and not of the order of the calls: a point's changes apply in the order of their times, each
 * replaces all of the point's later motion, and of two with the same time the later call wins. Static and mobile points
 * share one set of ids. A call that throws {@link InvalidInputException} changes nothing. Arrays are copied.
 *
 * <p>Not thread safe.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Tracker {
    public Tracker(int dimension) {}

    /** Adds or moves a static point from {@code time} on. */
    public void addStatic(String id, double time, double... position) {
        throw new UnsupportedOperationException();
    }

    /**
     * Replaces a point's motion from {@code time} on. If the first piece starts later, the old motion goes on until
     * then. After that the point is absent wherever there is no piece.
     *
     * @param pieces in time order and without overlap
     */
    public void plan(String id, double time, List<Piece> pieces) {
        throw new UnsupportedOperationException();
    }

    /** A position report: the point moves on at this velocity, and goes stale at {@code until}. */
    public void fix(String id, double time, double[] position, double[] velocity, double until) {
        throw new UnsupportedOperationException();
    }

    /** The point is absent from {@code time} on. It need not be known yet. */
    public void remove(String id, double time) {
        throw new UnsupportedOperationException();
    }

    /**
     * From {@code time} on, arcs are split where the radius crosses {@code range}, and say which side they are on.
     *
     * @param time may be negative infinity
     * @param range positive infinity for none
     */
    public void setRange(double time, double range) {
        throw new UnsupportedOperationException();
    }

    /**
     * Brings the timeline up to date as far as {@code horizon}, and returns how it differs from what the earlier
     * revisions said; empty if in nothing. A horizon before {@link #horizon()} cuts the timeline there.
     */
    public Optional<Revision> advanceTo(double horizon) {
        throw new UnsupportedOperationException();
    }

    /**
     * Like {@link #advanceTo(double)}, but stops short after about {@code effort} units of work, always with some
     * progress. A unit is of the order of a microsecond, but is counted and not timed. {@link #horizon()} tells how far
     * it got.
     */
    public Optional<Revision> advanceTo(double horizon, long effort) {
        throw new UnsupportedOperationException();
    }

    /** How far the revisions reach; negative infinity before the first. */
    public double horizon() {
        throw new UnsupportedOperationException();
    }

    /** The known timeline from {@code time} to the horizon once more, as of the last advance. */
    public Revision repeatFrom(double time) {
        throw new UnsupportedOperationException();
    }

    /** Whether the timeline, as of the last advance, has an arc at this time. */
    public boolean hasArcAt(double time) {
        throw new UnsupportedOperationException();
    }

    /**
     * The past before {@code time} is final, and is forgotten once it has been reported. An older change still counts
     * from that edge on, unless a newer one replaced it. The edge never moves back.
     */
    public void settle(double time) {
        throw new UnsupportedOperationException();
    }

    /**
     * Frees what is kept of the timeline between two times. The first advance after a change computes it again and
     * reports it as revised.
     */
    public void discard(double from, double to) {
        throw new UnsupportedOperationException();
    }

    /**
     * Forgets the points that are gone for good: absent from the settled edge on, and last changed before {@code time}.
     * Takes one pass over the points.
     *
     * @return their ids
     */
    public List<String> evict(double time) {
        throw new UnsupportedOperationException();
    }

    /** The number of ids that are remembered, absent points included. */
    public int size() {
        throw new UnsupportedOperationException();
    }

    /** Whether this id is remembered. */
    public boolean contains(String id) {
        throw new UnsupportedOperationException();
    }

    /** The time from which no point is present any more: either infinity for always and never. One pass. */
    public double presentUntil() {
        throw new UnsupportedOperationException();
    }

    /** The last finite time at which a point's motion starts or ends; negative infinity if none. One pass. */
    public double lastBoundary() {
        throw new UnsupportedOperationException();
    }

    /** The time of the newest change that is remembered; negative infinity if none. */
    public double lastChange() {
        throw new UnsupportedOperationException();
    }

    /** All that is remembered of one point, in a versioned format that later releases read. */
    public byte[] savePoint(String id) {
        throw new UnsupportedOperationException();
    }

    /** Adds a saved point. Settle a new tracker first; its first advance then reports all from that edge on. */
    public void restorePoint(String id, byte[] saved) {
        throw new UnsupportedOperationException();
    }

    /**
     * The static points' Voronoi diagram, in a versioned format, if it was built or outdated since the last call. No
     * bytes mean that there is none now. Saving it is optional: it only spares a restored tracker the building.
     */
    public Optional<byte[]> saveDiagramIfChanged() {
        throw new UnsupportedOperationException();
    }

    /** Takes the last saved diagram, after all points are restored. */
    public void restoreDiagram(byte[] saved) {
        throw new UnsupportedOperationException();
    }

    /** The calling code's running totals of signs by the precision that decided them. */
    public SignCounts signCounts() {
        throw new UnsupportedOperationException();
    }
}
