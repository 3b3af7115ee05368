/** Geodesy: between places on the Earth and a scenario's metres. Not API. */
@NullMarked
package org.onecenter.internal.earth;

import org.jspecify.annotations.NullMarked;
