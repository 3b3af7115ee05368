/** The command behind {@code benchmarks/run}. Nothing in this module is API. */
@NullMarked
package org.onecenter.benchmarks;

import org.jspecify.annotations.NullMarked;
