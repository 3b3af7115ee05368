/**
 * The live map: a subscriber of the three topics that keeps a bounded history and serves it, with a page that draws it.
 *
 * <p>{@code TopicReader} writes to {@code Scenarios}; {@code Api} and {@code PageRoutes} read from it. The browser gets
 * motions and arcs, never sampled positions, and evaluates them for each frame.
 */
@NullMarked
package org.onecenter.app.map;

import org.jspecify.annotations.NullMarked;
