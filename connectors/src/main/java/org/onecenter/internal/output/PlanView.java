package org.onecenter.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Arc;
import org.onecenter.geometry.Cause;
import org.onecenter.internal.output.Strokes.Stroke;

/** A fleet from above, along its first two axes and to scale: tracks, the center's path, events and extreme balls. */
final class PlanView {
    static final int HEIGHT = 560;

    /** The center's path keeps within this share of the radius. A greater step is a jump. */
    private static final double TOLERANCE = 5e-4;

    /** More points or events than this are drawn finer and without names. */
    private static final int FEW = 12;

    private static final int COLORS = 8;
    private static final int MAX_EVENTS = 50_000;
    private static final int MAX_LABEL_LENGTH = 24;

    /** The smallest enclosing ball at one time. */
    record Ball(Arc arc, double time) {
        double radius() {
            return arc.radiusAt(time);
        }
    }

    private final Strokes center = new Strokes();
    private final Strokes events = new Strokes();
    private final List<double[]> labelBoxes = new ArrayList<>();
    private @Nullable Stroke path;
    private double[] tip = {};
    private Axis across = new Axis(0, 1, 0, 1);
    private Axis up = across;

    void add(Arc arc) {
        double tolerance = TOLERANCE * Math.max(arc.radiusAt(arc.from()), arc.radiusAt(arc.to()));
        double[] start = arc.centerAt(arc.from());
        double[] end = arc.centerAt(arc.to());
        if (tolerance == 0) {
            tolerance = TOLERANCE * Chords.distance(start, arc.centerAt((arc.from() + arc.to()) / 2));
        }
        boolean goesOn = path != null && arc.cause() != Cause.START && Chords.distance(tip, start) <= tolerance;
        Stroke stroke = goesOn && path != null ? path : center.start("", start);
        Chords.trace(arc::centerAt, arc.from(), arc.to(), tolerance, (time, point) -> stroke.lineTo(point));
        path = stroke;
        tip = end;
        if (arc.cause() != Cause.CONTINUE
                && arc.cause() != Cause.START
                && events.all().size() < MAX_EVENTS) {
            events.start(arc.cause().name().toLowerCase(Locale.ROOT) + " at " + Figures.time(arc.from()), start);
        }
    }

    void draw(Svg svg, double top, Tracks tracks, Ball least, Ball greatest, Plot.Unit unit) {
        Strokes mobile = tracks.mobilePoints();
        Bounds bounds = new Bounds();
        bounds.add(mobile.bounds());
        bounds.add(tracks.staticPoints().bounds());
        bounds.add(center.bounds());
        for (Ball ball : List.of(least, greatest)) {
            double[] middle = ball.arc().centerAt(ball.time());
            bounds.add(middle[0] - ball.radius(), middle[1] - ball.radius());
            bounds.add(middle[0] + ball.radius(), middle[1] + ball.radius());
        }
        fit(bounds, top);
        drawGrid(svg, unit);
        drawBall(svg, "greatest", greatest);
        drawBall(svg, "least", least);

        Map<String, StringBuilder> byId = new LinkedHashMap<>();
        for (Stroke stroke : mobile.all()) {
            append(byId.computeIfAbsent(stroke.name(), id -> new StringBuilder()), stroke);
        }
        boolean fewTracks = byId.size() <= FEW;
        int color = 0;
        for (Map.Entry<String, StringBuilder> track : byId.entrySet()) {
            svg.path(fewTracks ? "track c" + color++ % COLORS : "track many", track.getValue(), track.getKey());
        }
        StringBuilder steps = new StringBuilder();
        center.all().forEach(stroke -> append(steps, stroke));
        svg.path(events.all().size() <= FEW ? "center" : "center busy", steps);
        drawDots(svg, "static", tracks.staticPoints().all());
        drawDots(svg, "event", events.all());
        if (fewTracks) {
            drawEnds(svg, mobile, new ArrayList<>(byId.keySet()));
        }
        svg.box("frame", Plot.LEFT, top, Plot.RIGHT - Plot.LEFT, HEIGHT);
    }

    private void fit(Bounds bounds, double top) {
        double width = Plot.RIGHT - Plot.LEFT;
        double perPixel = 1.08 * Math.max(bounds.width() / width, bounds.height() / HEIGHT);
        // A fleet in one spot still needs a scale, and one that doubles can resolve.
        double finest = 1e-12 * Math.max(Math.abs(bounds.middleX()), Math.abs(bounds.middleY()));
        perPixel = Math.max(perPixel > 0 ? perPixel : 0.01, finest);
        double x = bounds.middleX();
        double y = bounds.middleY();
        across = new Axis(x - perPixel * width / 2, x + perPixel * width / 2, Plot.LEFT, Plot.RIGHT);
        up = new Axis(y - perPixel * HEIGHT / 2, y + perPixel * HEIGHT / 2, top + HEIGHT, top);
    }

    private void drawGrid(Svg svg, Plot.Unit unit) {
        double step = Figures.roundStep(across.span(64));
        for (double tick : across.ticks(step)) {
            svg.line("grid", across.pixel(tick), up.start(), across.pixel(tick), up.end())
                    .text("note middle", across.pixel(tick), up.start() + 16, unit.number(tick));
        }
        for (double tick : up.ticks(step)) {
            svg.line("grid", Plot.LEFT, up.pixel(tick), Plot.RIGHT, up.pixel(tick))
                    .text("note end", Plot.LEFT - 7, up.pixel(tick) + 4, unit.number(tick));
        }
        svg.text("note end", Plot.RIGHT, up.start() + 33, unit.named(unit.onEarth() ? "east" : "x"))
                .text("note", Plot.LEFT, up.end() - 7, unit.named(unit.onEarth() ? "north" : "y"));
    }

    private void drawBall(Svg svg, String style, Ball ball) {
        double[] middle = ball.arc().centerAt(ball.time());
        svg.circle(style, across.pixel(middle[0]), up.pixel(middle[1]), ball.radius() / across.span(1));
    }

    private void drawDots(Svg svg, String style, List<Stroke> dots) {
        if (dots.size() > FEW) {
            Set<String> pixels = new LinkedHashSet<>();
            for (Stroke dot : dots) {
                pixels.add(Svg.dot(Math.rint(across.pixel(dot.x(0))), Math.rint(up.pixel(dot.y(0)))));
            }
            svg.path(style + " fine", String.join("", pixels));
            return;
        }
        for (Stroke dot : dots) {
            svg.path(style, Svg.dot(across.pixel(dot.x(0)), up.pixel(dot.y(0))), dot.name());
            drawLabel(svg, dot.name(), across.pixel(dot.x(0)), up.pixel(dot.y(0)));
        }
    }

    /** A dot and a name where each mobile point is last. */
    private void drawEnds(Svg svg, Strokes mobile, List<String> ids) {
        Map<String, Stroke> lastStrokes = new LinkedHashMap<>();
        mobile.all().forEach(stroke -> lastStrokes.put(stroke.name(), stroke));
        lastStrokes.forEach((id, stroke) -> {
            double x = across.pixel(stroke.x(stroke.size() - 1));
            double y = up.pixel(stroke.y(stroke.size() - 1));
            svg.path("last c" + ids.indexOf(id) % COLORS, Svg.dot(x, y), id);
            drawLabel(svg, id, x, y);
        });
    }

    /** Puts a name at the first corner of its dot that is free and within the frame, if there is one. */
    private void drawLabel(Svg svg, String name, double x, double y) {
        String text = SafeText.shortened(name, MAX_LABEL_LENGTH);
        double width = 7.0 * text.length();
        for (int corner = 0; corner < 4; corner++) {
            boolean right = corner < 2;
            double left = right ? x + 7 : x - 7 - width;
            double base = corner % 2 == 0 ? y - 7 : y + 16;
            if (left > Plot.LEFT
                    && left + width < Plot.RIGHT
                    && labelBoxes.stream()
                            .noneMatch(box -> left < box[1] && left + width > box[0] && Math.abs(base - box[2]) < 13)) {
                labelBoxes.add(new double[] {left, left + width, base});
                svg.label(right ? "name" : "name end", right ? left : left + width, base, text);
                return;
            }
        }
    }

    /** Leaves out the points that are within a pixel of the last one drawn, except for the end. */
    private void append(StringBuilder steps, Stroke stroke) {
        double x = across.pixel(stroke.x(0));
        double y = up.pixel(stroke.y(0));
        steps.append(Svg.dot(x, y));
        for (int i = 1; i < stroke.size(); i++) {
            double nextX = across.pixel(stroke.x(i));
            double nextY = up.pixel(stroke.y(i));
            if (Math.hypot(nextX - x, nextY - y) >= 1 || i == stroke.size() - 1) {
                x = nextX;
                y = nextY;
                steps.append('L').append(Svg.point(x, y));
            }
        }
    }
}
