package org.onecenter.internal.files;

import org.onecenter.internal.records.Position;

/** A point without a time. */
record StaticPoint(String id, Position position, Place place) {}
