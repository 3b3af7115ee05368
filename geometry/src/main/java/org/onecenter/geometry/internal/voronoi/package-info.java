/**
 * Internal, not API: the farthest-point Voronoi diagram, through its dual.
 *
 * <p>Lift each site p to (p, |p|^2). The upper hull of the lifted sites projects onto the farthest-point Delaunay
 * subdivision, whose cells are the diagram's vertices and whose edges join neighbours. {@code Triangulation} builds
 * that hull in simplices, {@code Adjacency} keeps the edges for the tracker, and {@code Subdivision} merges the
 * simplices of cospherical sites to give the true faces.
 */
@NullMarked
package org.onecenter.geometry.internal.voronoi;

import org.jspecify.annotations.NullMarked;
