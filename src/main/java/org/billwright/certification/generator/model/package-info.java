/** The fictitious accounts, meters, dates and numbers from which a scenario is generated. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.generator.model;
