/** Input records and rejections, and their JSON. Not API. */
@NullMarked
package org.onecenter.internal.records;

import org.jspecify.annotations.NullMarked;
