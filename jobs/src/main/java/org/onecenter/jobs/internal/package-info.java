/** The job's settings, Kafka endpoints, keyed operator and stored formats. Not for use outside this project. */
@NullMarked
package org.onecenter.jobs.internal;

import org.jspecify.annotations.NullMarked;
