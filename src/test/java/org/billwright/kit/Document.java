package org.billwright.kit;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One transaction without its ST and SE. Every edit returns a copy. A segment is named by its leading elements, as in
 * {@code "TDS"} or {@code "REF*12"}, and naming one that is not there throws, so an edit cannot silently do nothing.
 */
public record Document(String set, Party from, Party to, LocalDateTime sentAt, List<String> body) {
    public Document {
        body = List.copyOf(body);
    }

    /** From one segment a line. */
    public static Document of(String set, Party from, Party to, String sentAt, String segments) {
        return new Document(
                set, from, to, LocalDateTime.parse(sentAt), segments.lines().toList());
    }

    /** Replaces the first such segment. */
    public Document with(String segment, String... replacements) {
        int index = index(segment);
        return edit(lines -> {
            lines.remove(index);
            lines.addAll(index, List.of(replacements));
        });
    }

    /** Sets one element, counted from 1, of the first such segment. */
    public Document with(String segment, int element, String value) {
        List<String> elements = new ArrayList<>(elements(segment));
        while (elements.size() <= element) {
            elements.add("");
        }
        elements.set(element, value);
        return with(segment, String.join("*", elements).replaceAll("\\*+$", ""));
    }

    /** Removes every such segment. */
    public Document without(String... segments) {
        Arrays.stream(segments).forEach(this::index);
        return edit(lines -> lines.removeIf(line -> Arrays.stream(segments).anyMatch(name -> is(line, name))));
    }

    public Document after(String segment, String... added) {
        return edit(lines -> lines.addAll(index(segment) + 1, List.of(added)));
    }

    public Document before(String segment, String... added) {
        return edit(lines -> lines.addAll(index(segment), List.of(added)));
    }

    public Document plus(String... added) {
        return edit(lines -> lines.addAll(List.of(added)));
    }

    /** Replaces text wherever it occurs. */
    public Document replacing(String text, String replacement) {
        if (body.stream().noneMatch(line -> line.contains(text))) {
            throw new IllegalArgumentException("No " + text + " in " + body);
        }
        return edit(lines -> lines.replaceAll(line -> line.replace(text, replacement)));
    }

    /** The time in the envelope, as in {@code 2026-02-03T09:00}. */
    public Document sentAt(String time) {
        return sentAt(LocalDateTime.parse(time));
    }

    public Document sentAt(LocalDateTime time) {
        return new Document(set, from, to, time, body);
    }

    /** Changes the envelope's parties and leaves the N1 segments alone. */
    public Document between(Party sender, Party receiver) {
        return new Document(set, sender, receiver, sentAt, body);
    }

    /** Its own id: BGN02, BPT02, BIG02, TRN02, BHT03 or BEG03. */
    public String id() {
        return element(idSegment(), idElement());
    }

    public Document withId(String id) {
        return with(idSegment(), idElement(), id);
    }

    public boolean has(String segment) {
        return body.stream().anyMatch(line -> is(line, segment));
    }

    public List<String> all(String segment) {
        return body.stream().filter(line -> is(line, segment)).toList();
    }

    public String segment(String segment) {
        return body.get(index(segment));
    }

    /** Empty when the segment stops short of it. */
    public String element(String segment, int element) {
        List<String> elements = elements(segment);
        return element < elements.size() ? elements.get(element) : "";
    }

    /** Counted from ST = 1, as a finding and a 997 count. */
    public int position(String segment) {
        return index(segment) + 2;
    }

    private String idSegment() {
        return set.equals("820") ? "TRN" : body.get(0).substring(0, 3);
    }

    private int idElement() {
        return set.equals("248") || set.equals("850") ? 3 : 2;
    }

    private List<String> elements(String segment) {
        return List.of(segment(segment).split("\\*", -1));
    }

    private int index(String segment) {
        return IntStream.range(0, body.size())
                .filter(i -> is(body.get(i), segment))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No " + segment + " in " + body));
    }

    private static boolean is(String line, String segment) {
        return line.equals(segment) || line.startsWith(segment + "*");
    }

    private Document edit(Consumer<List<String>> change) {
        List<String> lines = new ArrayList<>(body);
        change.accept(lines);
        return new Document(set, from, to, sentAt, lines);
    }
}
