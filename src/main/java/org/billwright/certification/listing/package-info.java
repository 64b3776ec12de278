/** Writes lists of scenarios and utilities as text, JSON, CSV and blank worksheets. */
@NullMarked
package org.billwright.certification.listing;

import org.jspecify.annotations.NullMarked;
