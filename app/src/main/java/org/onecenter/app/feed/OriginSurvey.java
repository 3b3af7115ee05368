package org.onecenter.app.feed;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.onecenter.app.feed.ReportQueue.Item;
import org.onecenter.earth.LonLat;
import org.onecenter.internal.decoders.PositionReport;
import org.onecenter.internal.earth.Projection;
import org.onecenter.internal.files.fleet.Distance;

/**
 * Keeps one distant vehicle from choosing the origin, which is the place of a new scenario's first fix. The first reports
 * are held until they show where the fleet is, and the most central of them is sent first. Naming the origin in the
 * settings instead would have them refused by a scenario that runs already.
 *
 * <p>A vehicle that is alone for longer than the hold does choose the origin. Only a reset could move it then, and that
 * would discard what others have sent to the scenario, so the operator is told and decides.
 */
final class OriginSurvey {
    /** In seconds. It is less than the default {@code lateness}, so the report that goes first makes no other one late. */
    static final double LONGEST = 8;

    /** Two vehicles this many metres apart are as good an origin as each other: lengths differ by 2 in a million. */
    private static final double NEAR = 20_000;

    /** This many metres from the origin, the plane stretches lengths by 0.1%. */
    private static final double FAR = 500_000;

    /** A medoid takes quadratic time, so longer lists are sampled. */
    private static final int REPORTS_SAMPLED = 9;

    private static final int VEHICLES_SAMPLED = 200;

    private final double shortest;
    private final FeedStatus status;
    private @Nullable PositionReport sentFirst;

    /** For each of the first vehicles, whether it first reported far from {@link #sentFirst}. */
    private final Map<String, Boolean> isFar = new HashMap<>();

    /** @param shortest the seconds in which most of a fleet reports */
    OriginSurvey(double shortest, FeedStatus status) {
        this.shortest = shortest;
        this.status = status;
    }

    /**
     * The time of arrival up to which reports are held, as far as these tell. Three vehicles outnumber a distant one,
     * and so do two that are near each other. There must be at least one item.
     */
    double end(List<Item> items) {
        double start = items.get(0).arrival();
        double shown = start + LONGEST;
        Map<String, PositionReport> vehicles = new HashMap<>();
        for (int i = 0; i < items.size() && items.get(i).arrival() < shown; i++) {
            PositionReport report = items.get(i).report();
            if (items.get(i).isRemoval()
                    || (i + 1 < items.size() && items.get(i + 1).isRemoval())) {
                // A vehicle that is renamed comes under its new id, and is then removed under its old one.
                vehicles.remove(report.id());
                continue;
            }
            vehicles.put(report.id(), report);
            if (vehicles.size() > 2
                    || (vehicles.size() == 2
                            && vehicles.values().stream().allMatch(other -> distance(report, other) <= NEAR))) {
                shown = items.get(i).arrival();
            }
        }
        return Math.max(start + shortest, shown);
    }

    /**
     * Moves the most central report to the front: the medoid of the medoids of each vehicle's reports, so that neither
     * a wild fix nor a distant vehicle that reports often is chosen. It sets the scenario's clock, so it is not taken
     * from later in a backlog than the survey's end.
     */
    List<Item> centralFirst(List<Item> items) {
        double end = end(items);
        Map<String, List<Item>> byVehicle = items.stream()
                .filter(item -> !item.isRemoval() && item.arrival() <= end)
                .collect(groupingBy(item -> item.report().id(), LinkedHashMap::new, toList()));
        List<Item> ordered = new ArrayList<>(items);
        if (!byVehicle.isEmpty()) {
            Item central = medoid(sample(List.copyOf(byVehicle.values()), VEHICLES_SAMPLED).stream()
                    .map(own -> medoid(sample(own, REPORTS_SAMPLED)))
                    .toList());
            ordered.remove(central);
            ordered.add(0, central);
        }
        return ordered;
    }

    /** Takes each batch that Kafka has, and warns once if the first fix turns out to be far from all other vehicles. */
    void sent(List<Item> items) {
        PositionReport first = sentFirst != null ? sentFirst : items.get(0).report();
        sentFirst = first;
        int known = isFar.size();
        for (int i = 0; i < items.size() && isFar.size() < VEHICLES_SAMPLED; i++) {
            PositionReport report = items.get(i).report();
            isFar.computeIfAbsent(report.id(), id -> distance(first, report) > FAR);
        }
        if (isFar.size() > known && Collections.frequency(isFar.values(), false) == 1 && isFar.size() > 2) {
            status.noteOnce("all other vehicles are over 500 km from " + first.id() + ", which was heard first. If that"
                    + " fix began the scenario, it is the origin, and their distances are stretched or they are"
                    + " refused as too-far; restart with --set reset=true --set origin=LON,LAT");
        }
    }

    private static <T> List<T> sample(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    /** The item with the least sum of straight distances to the others; of equal ones, the first. */
    private static Item medoid(List<Item> items) {
        Projection space = Projection.of(place(items.get(0).report()), 3);
        List<double[]> points =
                items.stream().map(item -> space.toMetres(place(item.report()))).toList();
        List<Double> sums = points.stream()
                .map(from -> points.stream()
                        .mapToDouble(to -> Distance.between(from, to))
                        .sum())
                .toList();
        return items.get(sums.indexOf(Collections.min(sums)));
    }

    private static double distance(PositionReport from, PositionReport to) {
        return Distance.between(new double[3], Projection.of(place(from), 3).toMetres(place(to)));
    }

    private static LonLat place(PositionReport report) {
        return new LonLat(report.lon(), report.lat(), 0);
    }
}
