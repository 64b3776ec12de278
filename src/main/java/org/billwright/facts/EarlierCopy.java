package org.billwright.facts;

/**
 * An earlier transaction of the same parties and set with the same id, or with the same content.
 *
 * @param openLines how many of its lines were rejected, by us or by the partner
 */
public record EarlierCopy(Entry entry, int openLines) {}
