/** The Flink job from Kafka to Kafka, beside a job that only parses and copies its records. */
@NullMarked
package org.onecenter.benchmarks.job;

import org.jspecify.annotations.NullMarked;
