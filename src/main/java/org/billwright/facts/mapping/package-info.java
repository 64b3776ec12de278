/** Reads X12 segments into facts. It takes every plausible form, judges nothing, and never fails. */
@org.jspecify.annotations.NullMarked
package org.billwright.facts.mapping;
