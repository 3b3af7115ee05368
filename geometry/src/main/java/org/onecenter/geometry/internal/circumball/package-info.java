/**
 * Internal, not API: the circumball of a few moving points as a function of time, the certificates that say whether it
 * is the smallest enclosing ball, their first failure, and its coefficients for publishing. Knows nothing of fleets.
 */
@NullMarked
package org.onecenter.geometry.internal.circumball;

import org.jspecify.annotations.NullMarked;
