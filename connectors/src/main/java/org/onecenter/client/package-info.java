/** Subscribes to center updates, folds them into timelines, and answers questions about them. */
@NullMarked
package org.onecenter.client;

import org.jspecify.annotations.NullMarked;
