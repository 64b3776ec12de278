/** Reads X12 segments into facts. It takes every plausible form, judges nothing, and never fails. */
@NullMarked
package org.billwright.facts.mapping;

import org.jspecify.annotations.NullMarked;
