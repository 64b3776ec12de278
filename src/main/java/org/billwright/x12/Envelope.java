package org.billwright.x12;

/**
 * What the ISA of an outgoing interchange says, apart from its date and its control number.
 *
 * @param version ISA12, such as 00401
 */
public record Envelope(Address sender, Address receiver, String version, boolean test, Delimiters delimiters) {
    /** The parties swapped, and all else kept. */
    public static Envelope replyingTo(Interchange received) {
        return new Envelope(
                /* sender= */ received.receiver(),
                /* receiver= */ received.sender(),
                received.version(),
                received.test(),
                received.delimiters());
    }
}
