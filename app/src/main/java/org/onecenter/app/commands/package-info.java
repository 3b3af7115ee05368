/** One class for each command, and the options that they share. */
@NullMarked
package org.onecenter.app.commands;

import org.jspecify.annotations.NullMarked;
