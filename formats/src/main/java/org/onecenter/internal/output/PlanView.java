package org.onecenter.internal.output;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.Arc;
import org.onecenter.internal.files.fleet.Distance;
import org.onecenter.internal.output.Strokes.Stroke;

/** A fleet to scale along its first two axes: tracks, the center's path, its changes of support, and extreme balls. */
final class PlanView {
    static final int HEIGHT = 560;

    /** The center's path keeps within this share of the radius. A greater step is a jump. */
    private static final double TOLERANCE = 5e-4;

    /** More points or events than this are drawn finer and without names. */
    private static final int FEW = 12;

    private static final int COLORS = 8;
    private static final int MAX_MARKS = 50_000;
    private static final int MAX_LABEL_LENGTH = 24;

    /** The smallest enclosing ball at one time. */
    record Ball(Arc arc, double time) {
        double radius() {
            return arc.radiusAt(time);
        }
    }

    private final Strokes center = new Strokes();
    private final Strokes jumps = new Strokes();
    private final Strokes events = new Strokes();
    private final List<Rectangle2D> labelBoxes = new ArrayList<>();
    private @Nullable Stroke path;
    private @Nullable Arc last;
    private double[] tip = {};
    private Axis across = new Axis(0, 1, 0, 1);
    private Axis up = across;

    void add(Arc arc) {
        double tolerance = TOLERANCE * Math.max(arc.radiusAt(arc.from()), arc.radiusAt(arc.to()));
        double[] start = arc.centerAt(arc.from());
        double[] end = arc.centerAt(arc.to());
        if (tolerance == 0) {
            tolerance = TOLERANCE * Distance.between(start, arc.centerAt((arc.from() + arc.to()) / 2));
        }
        Stroke stroke = path;
        boolean follows = last != null && last.to() == arc.from();
        if (stroke == null || !follows || Distance.between(tip, start) > tolerance) {
            stroke = center.start("", start);
            if (follows && jumps.all().size() < MAX_MARKS) {
                jumps.start("", tip).lineTo(start);
            }
        }
        Stroke line = stroke;
        Chords.trace(arc::centerAt, arc.from(), arc.to(), tolerance, (time, point) -> line.lineTo(point));
        if (last != null
                && follows
                && !last.support().equals(arc.support())
                && events.all().size() < MAX_MARKS) {
            events.start(eventName(arc.from()), start);
        }
        path = stroke;
        tip = end;
        last = arc;
    }

    boolean hasJumps() {
        return !jumps.all().isEmpty();
    }

    boolean hasChangesOfSupport() {
        return !events.all().isEmpty();
    }

    private static String eventName(double time) {
        String text = Figures.time(time);
        int clock = text.indexOf('T') + 1;
        return Figures.isDate(time) ? text.substring(clock, clock + "hh:mm:ss".length()) : "t = " + text;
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
        for (Tracks.Disc disc : tracks.lastDiscs()) {
            bounds.add(disc.x() - disc.radius(), disc.y() - disc.radius());
            bounds.add(disc.x() + disc.radius(), disc.y() + disc.radius());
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
        drawDiscs(svg, tracks, byId.keySet());
        int color = 0;
        for (Map.Entry<String, StringBuilder> track : byId.entrySet()) {
            svg.path(fewTracks ? "track c" + color++ % COLORS : "track many", track.getValue(), track.getKey());
        }
        drawLines(svg, "jump", jumps);
        drawLines(svg, events.all().size() <= FEW ? "center" : "center busy", center);
        svg.path("center last", Svg.dot(across.pixel(tip[0]), up.pixel(tip[1])), "the center at the end");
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

    /** A disc has the color of its track. One that has not moved or grown since the greatest ball is drawn once. */
    private void drawDiscs(Svg svg, Tracks tracks, Set<String> mobile) {
        List<String> colored = mobile.size() <= FEW ? List.copyOf(mobile) : List.of();
        Set<String> drawn = new HashSet<>();
        for (Tracks.Disc disc : tracks.lastDiscs()) {
            int color = colored.indexOf(disc.id());
            String style = color >= 0 ? "c" + color % COLORS : mobile.contains(disc.id()) ? "many" : "site";
            drawDisc(svg, style, disc, drawn);
        }
        tracks.shownDiscs().forEach(disc -> drawDisc(svg, "held", disc, drawn));
    }

    private void drawDisc(Svg svg, String style, Tracks.Disc disc, Set<String> drawn) {
        double x = across.pixel(disc.x());
        double y = up.pixel(disc.y());
        double radius = disc.radius() / across.span(1);
        if (radius >= 1 && drawn.size() < MAX_MARKS && drawn.add(Svg.point(x, y) + " " + Math.round(radius))) {
            svg.circle("disc " + style, x, y, radius);
        }
    }

    private void drawLines(Svg svg, String style, Strokes lines) {
        StringBuilder steps = new StringBuilder();
        lines.all().forEach(stroke -> append(steps, stroke));
        svg.path(style, steps);
    }

    private void drawDots(Svg svg, String style, List<Stroke> dots) {
        if (dots.size() > FEW) {
            Set<String> pixels = new LinkedHashSet<>();
            for (Stroke dot : dots) {
                pixels.add(Svg.dot(Math.rint(across.pixel(dot.x(0))), Math.rint(up.pixel(dot.y(0)))));
            }
            svg.path(style + (dots.size() > 10 * FEW ? " fine" : " small"), String.join("", pixels));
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

    /** Puts a name at a free corner of its dot, if there is one: that which hides the least of the center's path. */
    private void drawLabel(Svg svg, String name, double x, double y) {
        String text = SafeText.shortened(name, MAX_LABEL_LENGTH);
        double width = 7.0 * text.length();
        Stream.of(x + 7, x - 7 - width)
                .flatMap(left -> Stream.of(y - 18, y + 5).map(top -> new Rectangle2D.Double(left, top, width, 13)))
                .filter(box -> box.getMinX() > Plot.LEFT && box.getMaxX() < Plot.RIGHT)
                .filter(box -> labelBoxes.stream().noneMatch(box::intersects))
                .min(Comparator.comparingLong(this::crossings))
                .ifPresent(box -> {
                    labelBoxes.add(box);
                    boolean right = box.getMinX() > x;
                    svg.label(right ? "name" : "name end", right ? x + 7 : x - 7, box.getMaxY() - 2, text);
                });
    }

    private long crossings(Rectangle2D box) {
        long count = 0;
        for (Stroke stroke : center.all()) {
            for (int i = 1; i < stroke.size(); i++) {
                double x = across.pixel(stroke.x(i - 1));
                double y = up.pixel(stroke.y(i - 1));
                count += box.intersectsLine(x, y, across.pixel(stroke.x(i)), up.pixel(stroke.y(i))) ? 1 : 0;
            }
        }
        return count;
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
