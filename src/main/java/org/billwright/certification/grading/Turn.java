package org.billwright.certification.grading;

import org.billwright.facts.Role;

/**
 * Who must do what next.
 *
 * @param action a whole sentence
 */
public record Turn(Role party, String action) {}
