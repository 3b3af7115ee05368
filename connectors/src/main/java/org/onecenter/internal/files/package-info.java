/**
 * Turns files into input records. {@link org.onecenter.internal.files.InputFiles} opens each file as a {@code Source},
 * detects its {@code Format} from the first characters and hands it to that format's {@code FormatReader}. Readers
 * fill one {@code Dataset}, which is cleaned, projected into metres and cut into records only as they are asked for.
 */
@NullMarked
package org.onecenter.internal.files;

import org.jspecify.annotations.NullMarked;
