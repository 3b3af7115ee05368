/** Streaming JSON that records and center updates share. Not API. */
@NullMarked
package org.onecenter.internal.json;

import org.jspecify.annotations.NullMarked;
