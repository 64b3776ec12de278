/** Files on their way to be evaluated: unzipping them, and putting them in the order of sending. */
@org.jspecify.annotations.NullMarked
package org.billwright.evaluation.files;
