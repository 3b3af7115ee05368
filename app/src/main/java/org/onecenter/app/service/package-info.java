/** What {@code run} and {@code demo} start in this process: a Kafka broker, a Flink cluster and the job on it. */
@NullMarked
package org.onecenter.app.service;

import org.jspecify.annotations.NullMarked;
