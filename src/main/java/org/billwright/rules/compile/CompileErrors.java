package org.billwright.rules.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.billwright.rules.source.RuleFile;
import org.kie.api.builder.Message;

/**
 * Says where in the rule files each of the compiler's errors is. Drools gives a line only for an error of grammar.
 * For the others it quotes the offending text, or names a generated Java file, so the text is looked up.
 */
final class CompileErrors {
    private static final List<Pattern> CULPRITS = List.of(
            Pattern.compile("The (?:method|constructor) (\\w+\\()"),
            Pattern.compile("([\\w$.]+) cannot be resolved"),
            Pattern.compile("Unable to Analyse Expression (.+):$"),
            Pattern.compile(": ([^:]+)$"),
            Pattern.compile("'([^']+)'"));
    private static final int MAX_PLACES = 3;

    private CompileErrors() {}

    /** Drools picks a parser by the extension, and a spreadsheet has been turned into DRL already. */
    static String sourceName(RuleFile file) {
        return file.spreadsheet() ? file.name() + ".drl" : file.name();
    }

    static String describe(List<Message> errors, List<RuleFile> files) {
        return errors.stream()
                .filter(error -> !error.getText().startsWith("Java source of"))
                .map(error ->
                        "  " + place(error, files) + ": " + error.getText().strip())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private static String place(Message error, List<RuleFile> files) {
        String path = "/" + error.getPath();
        Optional<RuleFile> named = files.stream()
                .filter(file -> path.endsWith("/" + sourceName(file)))
                .findFirst();
        if (named.isPresent() && error.getLine() > 0) {
            return named.get().place(error.getLine());
        }
        for (Pattern pattern : CULPRITS) {
            Matcher culprit = pattern.matcher(error.getText().strip());
            List<String> places =
                    culprit.find() ? find(culprit.group(1), named.map(List::of).orElse(files)) : List.of();
            if (!places.isEmpty()) {
                return places.stream().distinct().limit(MAX_PLACES).collect(Collectors.joining(" or "));
            }
        }
        return named.map(RuleFile::name).orElse("In the then-part of a rule");
    }

    private static List<String> find(String culprit, List<RuleFile> files) {
        List<String> places = new ArrayList<>();
        for (RuleFile file : files) {
            List<String> lines = file.text().lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).replace(" ", "").contains(culprit.replace(" ", ""))) {
                    places.add(file.place(i + 1));
                }
            }
        }
        return places;
    }
}
