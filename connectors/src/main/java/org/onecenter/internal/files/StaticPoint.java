package org.onecenter.internal.files;

import org.jspecify.annotations.Nullable;
import org.onecenter.internal.records.Position;

/**
 * A point without a time, as a file gives it.
 *
 * @param id null if the file gives none
 */
record StaticPoint(@Nullable String id, Position position, Place place) {}
