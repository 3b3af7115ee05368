/** Internal, not API: polynomials at three precisions, and the curves that they are made from. */
@NullMarked
package org.onecenter.geometry.internal.algebra;

import org.jspecify.annotations.NullMarked;
