package org.billwright.facts;

/** A functional group or an interchange that went to a partner, who may answer it. */
public sealed interface SentEnvelope permits SentGroup, SentInterchange {
    long id();
}
