package org.onecenter.geometry.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.onecenter.geometry.Arc;
import org.onecenter.geometry.Revision;
import org.onecenter.geometry.Timeline;
import org.onecenter.geometry.Tracker;

/** Feeds a fleet to a tracker out of order, with every other kind of call in between, and folds the revisions. */
public final class Feed {
    private static final int PAUSES = 25;

    private final Fleet fleet;
    private final boolean settlesEarly;
    private final Random random;
    private final List<Change> applied = new ArrayList<>();
    private final List<Arc> folded = new ArrayList<>();
    private Tracker tracker;
    private byte[] diagram = {};
    private double settled = Double.NEGATIVE_INFINITY;

    /** With {@code settlesEarly}, some changes come after their time has been settled. */
    public Feed(Fleet fleet, boolean settlesEarly, Random random) {
        this.fleet = fleet;
        this.settlesEarly = settlesEarly;
        this.random = random;
        this.tracker = newTracker();
    }

    /** The timeline that a subscriber ends with. On the way, what it knows is audited against the changes so far. */
    public Timeline fold() {
        double lateness = new double[] {0, 2, 100}[random.nextInt(3)];
        List<Change> arrivals = fleet.changes().stream()
                .map(change -> Map.entry(change.time() + lateness * random.nextDouble(), change))
                .sorted(Comparator.comparingDouble(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .toList();
        boolean advanceAlways = random.nextBoolean();
        double clock = fleet.from();
        for (Change change : arrivals) {
            change.applyTo(tracker);
            applied.add(change.arrivingAt(settled));
            clock = Math.max(clock, change.time());
            if (advanceAlways) {
                fold(tracker.advanceTo(Math.min(fleet.to(), clock + 1)));
            }
            if (random.nextInt(arrivals.size()) < PAUSES) {
                double oldestToCome = arrivals.subList(applied.size(), arrivals.size()).stream()
                        .mapToDouble(Change::time)
                        .reduce(clock, Math::min);
                pause(oldestToCome, clock);
            }
        }
        advance(fleet.to());
        assertThat(tracker.advanceTo(fleet.to())).as("news without a change").isEmpty();
        return Timeline.of(folded);
    }

    /** The changes so far as they count: in the order of their arrival among equal times, and late ones cut short. */
    public Fleet accepted() {
        return fleet.with(applied);
    }

    private void pause(double oldestToCome, double clock) {
        double horizon = Math.min(fleet.to(), clock + random.nextDouble(0.01, 3));
        if (random.nextBoolean()) {
            settled = Math.max(settled, settlesEarly ? clock - 0.5 : oldestToCome);
            tracker.settle(settled);
        }
        if (random.nextInt(5) == 0) {
            fold(tracker.advanceTo(horizon, random.nextInt(1, 300)));
            return;
        }
        advance(horizon);
        switch (random.nextInt(8)) {
            case 0 -> tracker.evict(oldestToCome);
            case 1 -> fold(Optional.of(tracker.repeatFrom(Math.max(settled, horizon - 1))));
            case 2, 3 -> restart();
            case 4 -> tracker.discard(clock, random.nextDouble(clock, horizon));
            default -> {}
        }
    }

    private void advance(double horizon) {
        if (random.nextInt(3) == 0) {
            for (int calls = 0; calls == 0 || tracker.horizon() < horizon; calls++) {
                assertThat(calls).as("calls with a small effort").isLessThan(100_000);
                fold(tracker.advanceTo(horizon, random.nextInt(1, 1000)));
            }
        } else {
            fold(tracker.advanceTo(horizon));
        }
        assertThat(tracker.horizon()).isEqualTo(horizon);
        new Audit(accepted(), Timeline.of(folded), random)
                .checkAt(random.nextDouble(Math.max(settled, fleet.from()), horizon));
    }

    private void restart() {
        Tracker old = tracker;
        diagram = old.saveDiagramIfChanged().orElse(diagram);
        tracker = newTracker();
        if (Double.isFinite(settled)) {
            tracker.settle(settled);
        }
        applied.stream()
                .map(Change::id)
                .distinct()
                .filter(old::contains)
                .sorted()
                .forEach(id -> tracker.restorePoint(id, old.savePoint(id)));
        if (diagram.length > 0) {
            tracker.restoreDiagram(diagram);
        }
        assertThat(tracker.size()).isEqualTo(old.size());
    }

    private Tracker newTracker() {
        Tracker fresh = new Tracker(fleet.dimension());
        fresh.setRange(Double.NEGATIVE_INFINITY, fleet.range());
        return fresh;
    }

    private void fold(Optional<Revision> news) {
        news.ifPresent(revision -> {
            assertThat(revision.arcs()).allMatch(arc -> revision.from() <= arc.from() && arc.to() <= revision.to());
            folded.removeIf(arc -> arc.from() >= revision.from());
            folded.replaceAll(arc -> arc.until(revision.from()));
            folded.addAll(revision.arcs());
        });
    }
}
