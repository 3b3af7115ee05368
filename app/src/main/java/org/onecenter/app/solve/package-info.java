/** Timelines from files, without Kafka or Flink: whole and in parallel, or record by record as the job would. */
@NullMarked
package org.onecenter.app.solve;

import org.jspecify.annotations.NullMarked;
