package org.onecenter.geometry.internal.voronoi;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which sites have a farthest-point Voronoi cell, and which cells may touch. Immutable as long as no caller writes to
 * the arrays it is handed.
 *
 * <p>The law: if no neighbour of a site that has a cell is farther from a point than that site, then no site at all
 * is. Repeated sites share the cell of the first of them, which is the cell's site. Among cospherical sites, the
 * neighbours may include some whose cells meet only in a lower face.
 */
public final class Adjacency {
    /** The most simplices that the triangulation may have at any stage. */
    private static final int MAX_SIMPLICES = 100_000;

    /** The work that any input may take, and the further work for each of its sites; see {@link BuildLimit}. */
    private static final long BASE_WORK = 200_000_000;

    private static final long WORK_PER_SITE = 3_000;

    private static final byte VERSION = 1;
    private static final int[] NONE = {};

    /** For each site, the index of its cell, or -1. */
    private final int[] cellOf;

    private final int[] cellSites;
    private final int[][] neighbours;

    private Adjacency(int[] cellOf, int[] cellSites, int[][] neighbours) {
        this.cellOf = cellOf;
        this.cellSites = cellSites;
        this.neighbours = neighbours;
    }

    /** Builds the diagram of at least one finite point in slices, or gives up. The same input always gives the same answer. */
    public static final class Build {
        private final BuildLimit budget;
        private final Sites sites;
        private @Nullable Triangulation triangulation;
        private @Nullable Adjacency result;
        private boolean done;

        /** @param coordinates site i is at {@code i * dimension}; they are kept */
        public Build(int dimension, double[] coordinates, int count) {
            budget = new BuildLimit(MAX_SIMPLICES, BASE_WORK + (Sites.SURVEY_WORK + WORK_PER_SITE) * count);
            sites = new Sites(dimension, coordinates, count, budget);
        }

        /** Goes on for at least one step and about so many nanoseconds of counted work, and returns how many it took. */
        public long advance(long work) {
            long before = budget.remaining();
            try {
                do {
                    step();
                } while (!done && before - budget.remaining() < work);
            } catch (BuildLimit.ExceededException e) {
                done = true;
            }
            return before - budget.remaining();
        }

        private void step() {
            if (triangulation == null) {
                triangulation = sites.step() ? null : new Triangulation(sites, budget);
            } else if (!triangulation.step()) {
                result = of(sites, triangulation);
                done = true;
            }
        }

        public boolean isDone() {
            return done;
        }

        /** Once it is done: null if it gave up. */
        public @Nullable Adjacency result() {
            return result;
        }
    }

    private static Adjacency of(Sites sites, Triangulation triangulation) {
        int[][] stars = triangulation.stars();
        int[] cellSites =
                sites.distinct().filter(site -> stars[site].length > 0).toArray();
        int[] cellOf = new int[sites.count()];
        Arrays.setAll(cellOf, site -> Math.max(-1, Arrays.binarySearch(cellSites, sites.firstAtSamePlace(site))));
        int[][] neighbours = new int[cellSites.length][];
        int[] found = new int[cellSites.length];
        int[] lastFoundFor = new int[sites.count()];
        Arrays.fill(lastFoundFor, -1);
        for (int cell = 0; cell < cellSites.length; cell++) {
            int site = cellSites[cell];
            int count = 0;
            for (int index : stars[site]) {
                for (int corner : triangulation.simplices().get(index).corners) {
                    if (corner != HullFacet.INFINITY && corner != site && lastFoundFor[corner] != site) {
                        lastFoundFor[corner] = site;
                        found[count++] = corner;
                    }
                }
            }
            neighbours[cell] = Arrays.copyOf(found, count);
            Arrays.sort(neighbours[cell]);
        }
        return new Adjacency(cellOf, cellSites, neighbours);
    }

    /** One site for each cell, in ascending order. Read only. */
    public int[] cellSites() {
        return cellSites;
    }

    /** Whether the site is an extreme point of the convex hull; true for each repeat of one. */
    public boolean hasCell(int site) {
        return cellOf[site] >= 0;
    }

    /** The sites of the cells next to this site's, in ascending order; none if it has no cell. Read only. */
    public int[] neighbours(int site) {
        return hasCell(site) ? neighbours[cellOf[site]] : NONE;
    }

    /**
     * A version byte, and then big-endian ints: the numbers of sites, of cells, and of sites with a cell; each such site
     * and its cell; and for each cell the number of its neighbours and their sites.
     */
    public byte[] save() {
        int[] owners = IntStream.range(0, cellOf.length).filter(this::hasCell).toArray();
        int lists = Arrays.stream(neighbours).mapToInt(list -> 1 + list.length).sum();
        ByteBuffer out = ByteBuffer.allocate(1 + Integer.BYTES * (3 + 2 * owners.length + lists));
        out.put(VERSION).putInt(cellOf.length).putInt(cellSites.length).putInt(owners.length);
        for (int site : owners) {
            out.putInt(site).putInt(cellOf[site]);
        }
        for (int[] list : neighbours) {
            out.putInt(list.length);
            Arrays.stream(list).forEach(out::putInt);
        }
        return out.array();
    }

    /**
     * Reads what {@link #save} wrote.
     *
     * @throws IllegalArgumentException if the bytes are cut short or of an unknown version
     */
    public static Adjacency restore(byte[] saved) {
        try {
            ByteBuffer in = ByteBuffer.wrap(saved);
            byte version = in.get();
            if (version != VERSION) {
                throw new IllegalArgumentException("the saved Voronoi diagram has the unknown version " + version);
            }
            int[] cellOf = new int[in.getInt()];
            int[] cellSites = new int[in.getInt()];
            Arrays.fill(cellOf, -1);
            Arrays.fill(cellSites, Integer.MAX_VALUE);
            for (int owners = in.getInt(); owners > 0; owners--) {
                int site = in.getInt();
                int cell = in.getInt();
                cellOf[site] = cell;
                cellSites[cell] = Math.min(cellSites[cell], site);
            }
            int[][] neighbours = new int[cellSites.length][];
            for (int cell = 0; cell < neighbours.length; cell++) {
                neighbours[cell] = new int[in.getInt()];
                Arrays.setAll(neighbours[cell], i -> in.getInt());
            }
            return new Adjacency(cellOf, cellSites, neighbours);
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("the saved Voronoi diagram is cut short", e);
        }
    }
}
