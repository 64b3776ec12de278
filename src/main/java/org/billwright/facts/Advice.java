package org.billwright.facts;

import java.util.List;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/** An 824: the receiver's word on transactions that it was sent. */
public record Advice(Item item, Parties parties, List<Answer> lines) implements Transaction {
    /**
     * One OTI loop. The item refers to the original.
     *
     * @param originalSet OTI10
     * @param oneAccount whether it rejects only this account's line of the original
     * @param codes the reasons, from TED02
     * @param resend false when BGN08 is EV, which asks the sender not to send it again
     * @param reason the codes with their meanings, and the sender's notes
     */
    public record Answer(
            Item item,
            Loop loop,
            @Nullable String originalSet,
            boolean oneAccount,
            List<String> codes,
            boolean resend,
            String reason)
            implements Line {
        public boolean onlyFor(String code) {
            return !codes.isEmpty() && codes.stream().allMatch(code::equals);
        }
    }
}
