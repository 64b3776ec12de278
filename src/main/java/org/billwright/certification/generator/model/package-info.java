/** The fictitious accounts, meters, dates and numbers from which a scenario is generated. */
@NullMarked
package org.billwright.certification.generator.model;

import org.jspecify.annotations.NullMarked;
