package org.billwright.facts;

/** An 850: the gas that a supplier must deliver. No layout beyond base X12 is published. */
public record DeliveryRequirement(Item item, Parties parties) implements Transaction {}
