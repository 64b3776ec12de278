package org.billwright.x12.write;

import org.billwright.x12.Delimiters;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;

/** What the ISA of an outgoing interchange says, apart from its date and its control number. The version is ISA12. */
public record OutgoingEnvelope(
        InterchangeAddress sender, InterchangeAddress receiver, String version, boolean test, Delimiters delimiters) {
    /** The parties swapped, and all else kept. */
    public static OutgoingEnvelope replyingTo(Interchange received) {
        return new OutgoingEnvelope(
                /* sender= */ received.receiver(),
                /* receiver= */ received.sender(),
                received.version(),
                received.test(),
                received.delimiters());
    }
}
