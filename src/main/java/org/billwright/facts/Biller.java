package org.billwright.facts;

/** Who presents the bill (REF*BLT) or calculates its charges (REF*PC), by the guides' own codes. */
public enum Biller {
    /** The utility. */
    LDC,
    /** The supplier. */
    ESP,
    /** Each party, for its own charges. */
    DUAL
}
