/** The command line's entry point and what all commands share. No class of this module is API. */
@NullMarked
package org.onecenter.app;

import org.jspecify.annotations.NullMarked;
