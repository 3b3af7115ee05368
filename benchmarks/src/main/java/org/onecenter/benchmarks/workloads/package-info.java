/** Seeded, simulated fleets, in the form that each contender reads fastest. */
@NullMarked
package org.onecenter.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
