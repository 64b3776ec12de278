package org.billwright.rules.facts;

import org.billwright.facts.Kind;
import org.billwright.facts.Verdict;

/** The verdicts on a transaction's heading and on its lines, of which there is at least one. */
public record PartVerdicts(Kind kind, Verdict heading, int lines, int rejectedLines, int heldLines) {}
