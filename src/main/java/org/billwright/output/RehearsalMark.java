package org.billwright.output;

/** The words with which every form of the grades says that they are a rehearsal's. */
public final class RehearsalMark {
    public static final String WORDS =
            "Billwright's own rehearsal files are among the evidence. They prove nothing of either party's"
                    + " system, so this is no certification and earns no notice.";

    private RehearsalMark() {}
}
