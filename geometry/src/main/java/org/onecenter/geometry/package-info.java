/**
 * The smallest enclosing ball of static and mobile points, exact at every instant.
 *
 * <p>{@link org.onecenter.geometry.OneCenter} solves a whole {@link org.onecenter.geometry.Timeline} in one call. A
 * {@link org.onecenter.geometry.Tracker} keeps one up to date while plans change. All intervals are {@code [from, to)},
 * times are seconds, and every double stands for exactly the number that it holds. Packages below {@code internal} are
 * not API.
 */
@NullMarked
package org.onecenter.geometry;

import org.jspecify.annotations.NullMarked;
