/** Files on their way to be evaluated: unzipping them, and putting them in the order of sending. */
@NullMarked
package org.billwright.evaluation.files;

import org.jspecify.annotations.NullMarked;
