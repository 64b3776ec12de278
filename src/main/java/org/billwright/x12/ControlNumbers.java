package org.billwright.x12;

/** The source of control numbers for what is sent. */
@FunctionalInterface
public interface ControlNumbers {
    /** A number from 1 to 999,999,999 that has not been used between these parties. */
    long next(Address from, Address to);
}
