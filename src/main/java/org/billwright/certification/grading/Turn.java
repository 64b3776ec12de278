package org.billwright.certification.grading;

import org.billwright.facts.Role;

/** Who must do what next, as a whole sentence. */
public record Turn(Role party, String action) {}
