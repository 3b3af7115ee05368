/** One scenario's processing, from records to center updates, without Kafka or Flink. Not API. */
@NullMarked
package org.onecenter.internal.stream;

import org.jspecify.annotations.NullMarked;
