/** What people do today: evaluate every position, then solve a static ball. */
@NullMarked
package org.onecenter.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
