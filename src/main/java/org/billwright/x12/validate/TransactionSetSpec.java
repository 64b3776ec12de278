package org.billwright.x12.validate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.validate.StructureNode.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * The order of segments in one set of version 004010. sets.txt holds the grammars and explains their notation.
 *
 * @param root a loop that begins with ST; SE is no part of it
 * @param places how many positions each segment has in the set
 */
public record TransactionSetSpec(
        String set, String functionalId, String name, StructureNode root, Map<String, Integer> places) {
    private static final Map<String, TransactionSetSpec> ALL = load();

    static @Nullable TransactionSetSpec of(String set) {
        return ALL.get(set);
    }

    /** The grammar by which a transaction is checked. One outside any group is taken to be of version 004010. */
    public static @Nullable TransactionSetSpec of(String set, @Nullable FunctionalGroup group) {
        return group == null || group.isVersion4010() ? of(set) : null;
    }

    /**
     * The loops of a transaction, with its faults left unreported. An 824 of any version has them, since a partner's
     * reject must not be missed and its loops have stayed the same.
     */
    public static Loop loopsOf(List<Segment> segments, @Nullable FunctionalGroup group) {
        String set = segments.get(0).get(1);
        TransactionSetSpec spec = set.equals("824") ? of(set) : of(set, group);
        return spec == null
                ? Loop.flat(segments)
                : new StructureValidator(spec, segments, new SyntaxFaultCollector(1)).run();
    }

    static boolean anyHas(String segmentId) {
        return ALL.values().stream().anyMatch(spec -> spec.places.containsKey(segmentId));
    }

    private static Map<String, TransactionSetSpec> load() {
        Map<String, List<StructureNode>> phrases = new HashMap<>();
        Map<String, TransactionSetSpec> specs = new HashMap<>();
        for (SpecFile.Entry entry : SpecFile.entries("sets.txt")) {
            Deque<String> tokens = new ArrayDeque<>();
            Collections.list(new StringTokenizer(String.join(" ", entry.lines()), " (){}", true)).stream()
                    .map(String::valueOf)
                    .filter(token -> !token.isBlank())
                    .forEach(tokens::add);
            List<StructureNode> nodes = sequence(tokens, phrases);
            if (entry.heading().startsWith("$")) {
                phrases.put(entry.heading(), nodes);
            } else {
                String[] heading = entry.heading().split(" ", 3);
                StructureNode root = new StructureNode(List.of("ST"), Requirement.MANDATORY, 1, nodes);
                Map<String, Integer> places = new HashMap<>();
                count(root, places);
                specs.put(heading[0], new TransactionSetSpec(heading[0], heading[1], heading[2], root, places));
            }
        }
        return specs;
    }

    private static List<StructureNode> sequence(Deque<String> tokens, Map<String, List<StructureNode>> phrases) {
        List<StructureNode> nodes = new ArrayList<>();
        for (String token = tokens.poll(); token != null && !token.equals(")"); token = tokens.poll()) {
            switch (token.charAt(0)) {
                case '$' -> nodes.addAll(Objects.requireNonNull(phrases.get(token), token));
                case '(' -> nodes.add(node(tokens.remove(), sequence(tokens, phrases)));
                case '{' -> nodes.add(anyOf(tokens));
                default -> nodes.add(node(token, null));
            }
        }
        return nodes;
    }

    private static StructureNode anyOf(Deque<String> tokens) {
        List<String> ids = new ArrayList<>();
        for (String id = tokens.remove(); !id.equals("}"); id = tokens.remove()) {
            ids.add(id);
        }
        return new StructureNode(ids, Requirement.OPTIONAL, Integer.MAX_VALUE, null);
    }

    private static StructureNode node(String token, @Nullable List<StructureNode> body) {
        Requirement requirement = token.contains("!")
                ? Requirement.MANDATORY
                : token.contains("?") ? Requirement.DISPENSABLE : Requirement.OPTIONAL;
        String plain = token.replace("!", "").replace("?", "");
        int star = plain.indexOf('*');
        if (star < 0) {
            return new StructureNode(List.of(plain), requirement, 1, body);
        }
        int max = plain.endsWith("*") ? Integer.MAX_VALUE : Integer.parseInt(plain.substring(star + 1));
        return new StructureNode(List.of(plain.substring(0, star)), requirement, max, body);
    }

    private static void count(StructureNode loop, Map<String, Integer> places) {
        for (StructureNode node : loop.body()) {
            node.ids().forEach(id -> places.merge(id, 1, Integer::sum));
            count(node, places);
        }
    }
}
