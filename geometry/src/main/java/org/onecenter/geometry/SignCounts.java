package org.onecenter.geometry;

/**
 * How many sign questions each precision decided. A question is a certificate's sign at a time or over an interval;
 * points that the screening dismisses ask none.
 */
public record SignCounts(long inDoubles, long inDoubleDoubles, long exactly) {}
