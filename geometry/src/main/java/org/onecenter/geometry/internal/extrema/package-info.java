/** Internal, not API: where a published arc's radius and speed turn, by exact isolation of real roots. */
@NullMarked
package org.onecenter.geometry.internal.extrema;

import org.jspecify.annotations.NullMarked;
