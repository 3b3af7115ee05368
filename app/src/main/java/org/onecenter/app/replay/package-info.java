/** Sends recorded or simulated fleets to Kafka at the pace of their own times. */
@NullMarked
package org.onecenter.app.replay;

import org.jspecify.annotations.NullMarked;
