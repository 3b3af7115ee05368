/** Results, as JSON and as Markdown tables. */
@NullMarked
package org.onecenter.benchmarks.report;

import org.jspecify.annotations.NullMarked;
