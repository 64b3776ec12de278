package org.billwright.x12;

import java.util.List;

/** A functional group, GS to GE, counted from 1 in its file. It has its trailer's faults from the start. */
public record FunctionalGroup(
        int ordinal,
        Interchange interchange,
        String functionalId,
        String sender,
        String receiver,
        String control,
        String version,
        List<SyntaxFault> faults) {
    public FunctionalGroup {
        faults = List.copyOf(faults);
    }

    /** Whether neither the group nor its interchange has an error. */
    public boolean sound() {
        return SyntaxFault.firstError(faults) == null && interchange.sound();
    }

    /** Whether GS08 is the version that the energy guides use. */
    public boolean isVersion4010() {
        return version.startsWith("004010");
    }
}
