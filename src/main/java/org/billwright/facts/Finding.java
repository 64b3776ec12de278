package org.billwright.facts;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong, or that could not be checked.
 *
 * @param code the reason that a reply gives
 * @param segment counts from ST = 1, as a 997 does
 * @param rule the table row or the rule that decided
 * @param sent the offending segment as it stood in the file
 * @param line the line of the transaction that it is about, from 1; null for the transaction as a whole
 * @param evidence the earlier transaction that the finding rests on
 * @param remedy what our operator can do; the message is all that the partner is told
 */
public record Finding(
        String check,
        Outcome outcome,
        @Nullable String code,
        @Nullable Integer segment,
        @Nullable String element,
        @Nullable String account,
        @Nullable String rule,
        String message,
        @Nullable String sent,
        @Nullable Integer line,
        @Nullable Evidence evidence,
        @Nullable Remedy remedy) {
    public static final String SYNTAX = "syntax";

    /** A transaction by its evaluation and its position in that file, from 1. */
    public record Evidence(String evaluation, int transaction) {}

    /** A finding with no place in a transaction. */
    public static Finding of(String check, Outcome outcome, String message) {
        return new Finding(check, outcome, null, null, null, null, null, message, null, null, null, null);
    }

    public Finding advising(Remedy advice) {
        return new Finding(
                check, outcome, code, segment, element, account, rule, message, sent, line, evidence, advice);
    }
}
