/** The entry point of the Flink job. */
@NullMarked
package org.onecenter.jobs;

import org.jspecify.annotations.NullMarked;
