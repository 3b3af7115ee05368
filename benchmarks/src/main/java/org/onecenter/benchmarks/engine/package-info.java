/** The engine without Kafka or Flink: JMH benchmarks, and the untimed runs that check and count their results. */
@NullMarked
package org.onecenter.benchmarks.engine;

import org.jspecify.annotations.NullMarked;
