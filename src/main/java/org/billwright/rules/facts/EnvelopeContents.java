package org.billwright.rules.facts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.facts.SentEnvelope;
import org.billwright.facts.SentTransaction;
import org.billwright.x12.ControlNumbers;

/** Given with a 997 or a TA1: what the envelopes that it may answer hold. Each is read when it is first asked about. */
public final class EnvelopeContents {
    private final Function<SentEnvelope, List<SentTransaction>> reader;
    private final Map<SentEnvelope, Map<String, List<SentTransaction>>> byControl = new HashMap<>();

    public EnvelopeContents(Function<SentEnvelope, List<SentTransaction>> reader) {
        this.reader = reader;
    }

    /** Their transactions with this ST02. */
    public List<SentTransaction> numbered(List<? extends SentEnvelope> envelopes, String control) {
        return envelopes.stream()
                .flatMap(envelope -> of(envelope).getOrDefault(ControlNumbers.normal(control), List.of()).stream())
                .toList();
    }

    /** Their transactions with none of these ST02s. */
    public List<SentTransaction> except(List<? extends SentEnvelope> envelopes, List<String> controls) {
        Set<String> left = controls.stream().map(ControlNumbers::normal).collect(Collectors.toSet());
        return envelopes.stream()
                .flatMap(envelope -> of(envelope).entrySet().stream())
                .filter(numbered -> !left.contains(numbered.getKey()))
                .flatMap(numbered -> numbered.getValue().stream())
                .toList();
    }

    private Map<String, List<SentTransaction>> of(SentEnvelope envelope) {
        return byControl.computeIfAbsent(
                envelope,
                unread -> reader.apply(unread).stream()
                        .collect(Collectors.groupingBy(
                                sent -> ControlNumbers.normal(sent.control()),
                                LinkedHashMap::new,
                                Collectors.toList())));
    }
}
