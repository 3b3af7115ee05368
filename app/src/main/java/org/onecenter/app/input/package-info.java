/** The options of every command that reads files. */
@NullMarked
package org.onecenter.app.input;

import org.jspecify.annotations.NullMarked;
