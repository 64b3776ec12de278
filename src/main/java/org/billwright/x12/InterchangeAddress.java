package org.billwright.x12;

/** A party to an interchange, as ISA05 and ISA06 or ISA07 and ISA08 give it, without padding. */
public record InterchangeAddress(String qualifier, String id) {}
