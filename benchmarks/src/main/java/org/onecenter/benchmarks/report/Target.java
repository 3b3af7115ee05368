package org.onecenter.benchmarks.report;

/** The workloads that have a target, by their keys in the JSON. */
public enum Target {
    PLANS("plans", Ratio.SPEEDUP, 20),
    SMALL_FLEET("smallFleet", Ratio.SPEEDUP, 1),
    FIXES("fixes", Ratio.SPEEDUP, 1000),
    FIXES_SAMPLED("fixesSampled", Ratio.SPEEDUP, 2),
    STATICS("statics", Ratio.SPEEDUP, 100),
    FORMATION("formation", Ratio.SLOWDOWN, 5),
    THROUGHPUT("throughput", Ratio.SPEEDUP, 0.7),
    LATENCY("latency", Ratio.SLOWDOWN, 2);

    private enum Ratio {
        /** The baseline's time over ours, with a lower bound. */
        SPEEDUP,
        /** Our time over the baseline's, with an upper bound. */
        SLOWDOWN
    }

    private final String key;
    private final Ratio kind;
    private final double bound;

    Target(String key, Ratio kind, double bound) {
        this.key = key;
        this.kind = kind;
        this.bound = bound;
    }

    public String key() {
        return key;
    }

    double ratio(Figure ours, Figure baseline) {
        return kind == Ratio.SPEEDUP ? baseline.median() / ours.median() : ours.median() / baseline.median();
    }

    boolean isMetBy(double ratio) {
        return kind == Ratio.SPEEDUP ? ratio >= bound : ratio <= bound;
    }

    String describe(double ratio) {
        return Figure.digits(ratio) + (kind == Ratio.SPEEDUP ? "× the speed" : "× the time");
    }

    String describeBound() {
        return (kind == Ratio.SPEEDUP ? "≥ " : "≤ ") + (bound < 1 ? Double.toString(bound) : Figure.count((long) bound))
                + "×";
    }

    String show(Figure figure) {
        return this == THROUGHPUT ? figure.asRate() : figure.asTime();
    }
}
