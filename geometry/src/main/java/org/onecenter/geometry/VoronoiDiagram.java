package org.onecenter.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.onecenter.geometry.InvalidInputException.Kind;
import org.onecenter.geometry.internal.voronoi.Subdivision;
import org.onecenter.geometry.internal.voronoi.Subdivision.Facet;

/**
 * The farthest-point Voronoi diagram of named sites. A site's cell is the region from which no other site is farther.
 * Immutable and thread safe.
 *
 * <p>The structure is exact for any input, and only positions and directions are rounded. A site has a cell just if it
 * is an extreme point of the convex hull. Sites at one place share a cell and always appear together. Cospherical sites
 * share one vertex, however many they are. Sites that do not span the space, such as collinear ones in the plane, have
 * cells, neighbours and faces but no vertex. All lists of ids are in ascending order.
 */
public final class VoronoiDiagram {
    /**
     * The center of a sphere that holds all sites and passes through enough of them to be fixed.
     *
     * @param position each coordinate within an ulp; infinite if it is past the range of doubles
     * @param sites all that are on the sphere
     */
    public record Vertex(List<Double> position, List<String> sites) {
        public Vertex {
            position = List.copyOf(position);
            sites = List.copyOf(sites);
        }
    }

    /**
     * The points from which all these sites are farthest: the convex hull of the vertices, swept along the rays. So an
     * edge has two vertices, or a vertex and a ray. If the diagram has no vertex, its faces have no rays either.
     *
     * @param rays unit vectors, each coordinate within 1e-9
     */
    public record Face(List<String> sites, List<Vertex> vertices, List<List<Double>> rays) {
        public Face {
            sites = List.copyOf(sites);
            vertices = List.copyOf(vertices);
            rays = rays.stream().map(List::copyOf).toList();
        }
    }

    private final int dimension;
    private final List<String> ids;
    private final @Nullable Subdivision dual;

    /** For the first site of each cell, all its sites. */
    private final Map<Integer, List<Integer>> sharing = new HashMap<>();

    private final Map<Facet, Vertex> vertices = new LinkedHashMap<>();

    private VoronoiDiagram(int dimension, List<String> ids, @Nullable Subdivision dual) {
        this.dimension = dimension;
        this.ids = ids;
        this.dual = dual;
        if (dual == null) {
            return;
        }
        for (int site = 0; site < ids.size(); site++) {
            if (dual.hasCell(site)) {
                sharing.computeIfAbsent(dual.firstAtSamePlace(site), first -> new ArrayList<>())
                        .add(site);
            }
        }
        if (dual.rank() == dimension) {
            dual.spheres().stream()
                    .sorted((a, b) -> Arrays.compare(a.sites(), b.sites()))
                    .forEach(sphere ->
                            vertices.put(sphere, new Vertex(boxed(sphere), named(IntStream.of(sphere.sites())))));
        }
    }

    /**
     * Builds the diagram of these positions, by id. There may be none.
     *
     * @throws InvalidInputException if a position is invalid; or, of kind {@code LIMIT}, if the diagram takes more than
     *     400,000 simplices or some seconds' worth of counted work. That of n sites can have n^(d/2) faces.
     */
    public static VoronoiDiagram of(int dimension, Map<String, double[]> sites) {
        Limits.checkDimension(dimension);
        List<String> ids = sites.keySet().stream().sorted().toList();
        double[] coordinates = new double[ids.size() * dimension];
        for (int site = 0; site < ids.size(); site++) {
            double[] position = Objects.requireNonNull(sites.get(ids.get(site)));
            if (position.length != dimension) {
                throw new InvalidInputException(
                        Kind.DIMENSION,
                        "site " + ids.get(site) + " has " + position.length + " coordinates, not " + dimension);
            }
            Limits.checkMagnitudes("a coordinate of " + ids.get(site), position);
            System.arraycopy(position, 0, coordinates, site * dimension, dimension);
        }
        if (ids.isEmpty()) {
            return new VoronoiDiagram(dimension, ids, null);
        }
        Subdivision dual = Subdivision.build(dimension, coordinates, ids.size());
        if (dual == null) {
            throw tooLarge("the Voronoi diagram of " + ids.size() + " sites in " + dimension + " dimensions");
        }
        return new VoronoiDiagram(dimension, ids, dual);
    }

    /** The sites that have a cell. */
    public List<String> cells() {
        return named(sharing.keySet().stream().mapToInt(Integer::intValue));
    }

    /**
     * The sites whose cells meet this site's in a face of dimension d - 1; none if it has no cell. Opposite corners of a
     * square are not neighbours, and nor are sites at one place.
     *
     * @throws NoSuchElementException if there is no such site
     */
    public List<String> neighbours(String id) {
        int site = Collections.binarySearch(ids, id);
        if (site < 0 || dual == null) {
            throw new NoSuchElementException("there is no site " + id);
        }
        return named(dual.neighbours(site));
    }

    /** Ordered by their sites. */
    public List<Vertex> vertices() {
        return List.copyOf(vertices.values());
    }

    /**
     * The faces of one dimension, computed on each call: 0 for the vertices, 1 for the edges, up to d for the cells.
     *
     * @throws InvalidInputException if the dimension is not one of those, or if there are more than 400,000 faces
     */
    public List<Face> faces(int faceDimension) {
        if (faceDimension < 0 || faceDimension > dimension) {
            throw new InvalidInputException(
                    Kind.DIMENSION, "a face has 0 to " + dimension + " dimensions, not " + faceDimension);
        }
        List<Subdivision.Face> faces = dual == null ? List.of() : dual.faces(dimension - faceDimension);
        if (faces == null) {
            throw tooLarge("the list of faces of dimension " + faceDimension);
        }
        return faces.stream().map(this::face).toList();
    }

    private Face face(Subdivision.Face face) {
        List<Vertex> corners = new ArrayList<>();
        List<List<Double>> rays = new ArrayList<>();
        for (Facet facet : vertices.isEmpty() ? List.<Facet>of() : face.facets()) {
            if (facet.isWall()) {
                rays.add(boxed(facet));
            } else {
                corners.add(vertices.get(facet));
            }
        }
        return new Face(named(face.sites().stream().mapToInt(Integer::intValue)), corners, rays);
    }

    /** The ids of all sites of these cells. */
    private List<String> named(IntStream cells) {
        return cells.boxed()
                .flatMap(cell -> sharing.getOrDefault(cell, List.of()).stream())
                .sorted()
                .map(ids::get)
                .toList();
    }

    private static List<Double> boxed(Facet facet) {
        return Arrays.stream(facet.vector()).boxed().toList();
    }

    private static InvalidInputException tooLarge(String what) {
        return new InvalidInputException(
                Kind.LIMIT,
                what + " is past the limit of " + Subdivision.MAX_FACES
                        + " faces, or the limit on work that goes with it");
    }
}
