package org.billwright.x12;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.billwright.x12.Part.Need;
import org.jspecify.annotations.Nullable;

/**
 * The order of segments in one set of version 004010. sets.txt holds the grammars and explains their notation.
 *
 * @param root a loop that begins with ST; SE is no part of it
 * @param places how many positions each segment has in the set
 */
record Grammar(String set, String functionalId, String name, Part root, Map<String, Integer> places) {
    private static final Map<String, Grammar> ALL = load();

    static @Nullable Grammar of(String set) {
        return ALL.get(set);
    }

    /** The grammar by which a transaction is checked. One outside any group is taken to be of version 004010. */
    static @Nullable Grammar of(String set, @Nullable Group group) {
        return group == null || group.isVersion4010() ? of(set) : null;
    }

    /**
     * The loops of a transaction, with its faults left unreported. An 824 of any version has them, since a partner's
     * reject must not go unheard and its loops have stayed the same.
     */
    static Loop loopsOf(List<Segment> segments, @Nullable Group group) {
        String set = segments.get(0).get(1);
        Grammar grammar = set.equals("824") ? of(set) : of(set, group);
        return grammar == null ? Loop.flat(segments) : new StructureCheck(grammar, segments, new Faults(1)).run();
    }

    static boolean anyHas(String segmentId) {
        return ALL.values().stream().anyMatch(grammar -> grammar.places.containsKey(segmentId));
    }

    private static Map<String, Grammar> load() {
        Map<String, List<Part>> phrases = new HashMap<>();
        Map<String, Grammar> grammars = new HashMap<>();
        for (Resources.Entry entry : Resources.entries("sets.txt")) {
            Deque<String> tokens = new ArrayDeque<>();
            Collections.list(new StringTokenizer(String.join(" ", entry.lines()), " (){}", true)).stream()
                    .map(String::valueOf)
                    .filter(token -> !token.isBlank())
                    .forEach(tokens::add);
            List<Part> parts = sequence(tokens, phrases);
            if (entry.heading().startsWith("$")) {
                phrases.put(entry.heading(), parts);
            } else {
                String[] heading = entry.heading().split(" ", 3);
                Part root = new Part(List.of("ST"), Need.MANDATORY, 1, parts);
                Map<String, Integer> places = new HashMap<>();
                count(root, places);
                grammars.put(heading[0], new Grammar(heading[0], heading[1], heading[2], root, places));
            }
        }
        return grammars;
    }

    private static List<Part> sequence(Deque<String> tokens, Map<String, List<Part>> phrases) {
        List<Part> parts = new ArrayList<>();
        for (String token = tokens.poll(); token != null && !token.equals(")"); token = tokens.poll()) {
            switch (token.charAt(0)) {
                case '$' -> parts.addAll(Objects.requireNonNull(phrases.get(token), token));
                case '(' -> parts.add(part(tokens.remove(), sequence(tokens, phrases)));
                case '{' -> parts.add(anyOf(tokens));
                default -> parts.add(part(token, null));
            }
        }
        return parts;
    }

    private static Part anyOf(Deque<String> tokens) {
        List<String> ids = new ArrayList<>();
        for (String id = tokens.remove(); !id.equals("}"); id = tokens.remove()) {
            ids.add(id);
        }
        return new Part(ids, Need.OPTIONAL, Integer.MAX_VALUE, null);
    }

    private static Part part(String token, @Nullable List<Part> body) {
        Need need = token.contains("!") ? Need.MANDATORY : token.contains("?") ? Need.DISPENSABLE : Need.OPTIONAL;
        String plain = token.replace("!", "").replace("?", "");
        int star = plain.indexOf('*');
        if (star < 0) {
            return new Part(List.of(plain), need, 1, body);
        }
        int max = plain.endsWith("*") ? Integer.MAX_VALUE : Integer.parseInt(plain.substring(star + 1));
        return new Part(List.of(plain.substring(0, star)), need, max, body);
    }

    private static void count(Part loop, Map<String, Integer> places) {
        for (Part part : loop.body()) {
            part.ids().forEach(id -> places.merge(id, 1, Integer::sum));
            count(part, places);
        }
    }
}
