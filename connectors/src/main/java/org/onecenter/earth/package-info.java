/** Places on the Earth, as records and center updates name them. */
@NullMarked
package org.onecenter.earth;

import org.jspecify.annotations.NullMarked;
