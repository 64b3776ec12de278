package org.billwright.ledger.evaluations;

/**
 * A file of ready-to-send interchanges for one partner.
 *
 * @param set 997, 824 or 814; a TA1 travels with the 997s
 * @param part counts this set's files from 1, since a file may come from several partners
 * @param receiver ISA08 of its interchanges
 */
public record Reply(String set, int part, String receiver) {}
