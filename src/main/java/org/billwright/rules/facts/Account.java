package org.billwright.rules.facts;

import org.billwright.facts.AccountHistory;

/** Given when the item names both an account and a supplier. That account's services and entries are then given too. */
public record Account(String number, AccountHistory.Roster roster) {}
