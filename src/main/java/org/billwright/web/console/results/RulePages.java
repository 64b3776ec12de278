package org.billwright.web.console.results;

import java.util.List;
import java.util.regex.Pattern;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.acceptance.Check;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.jspecify.annotations.Nullable;

/** Shows the rules behind a check, as they are in force now. */
public record RulePages(Application app) implements Pages {

    record Text(String file, String drl) {}

    record Found(String name, @Nullable Check check, List<Text> rules) {}

    /** A rule with the comment above it. */
    private static final Pattern RULE = Pattern.compile("(?m)(?:^//.*\\n)*^rule\\s(?s:.*?)^end\\b");

    @Override
    public void addTo(Router routes) {
        routes.get("/rules", this::show, Permission.READ);
    }

    /** Whether this is the name of a rule, or a check that some rule reports. */
    static boolean names(Rules rules, String word) {
        return rules.files().stream().anyMatch(file -> file.text().contains(quoted(word)));
    }

    private void show(PageRequest request) {
        String name = request.query("name").required("name");
        RuleSet ruleSet = app.ruleSet();
        List<Text> rules = ruleSet.rules().files().stream()
                .flatMap(file -> RULE.matcher(file.text()).results().map(rule -> new Text(file.name(), rule.group())))
                .filter(rule -> rule.drl().contains(quoted(name)))
                .toList();
        if (rules.isEmpty()) {
            throw BillwrightException.notFound(
                    "None of the rules now in force is called " + name + ", or reports a check of that name.");
        }
        Check check = ruleSet.tables().rows(Check.TABLE).stream()
                .filter(row -> row.id().equals(name))
                .findFirst()
                .orElse(null);
        request.show("results/rules", new Found(name, check, rules));
    }

    private static String quoted(String word) {
        return '"' + word + '"';
    }
}
