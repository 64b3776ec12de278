package org.billwright.certification.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Role;
import org.billwright.tables.Tables;

/** Writes both parties' side of a utility's scenarios from their frames. Safe to share between threads. */
public record RehearsalGenerator(Tables tables) {

    /** Refuses a scenario that is named but does not apply, and options that leave nothing to write. */
    public Rehearsal rehearse(ScenarioList list, RehearsalOptions options) {
        List<Scenario> selected = selected(list, options.only());
        List<Scenario> written = selected.stream().filter(Scenario::hasEdi).toList();
        if (written.isEmpty()) {
            throw BillwrightException.invalid(
                    selected.isEmpty()
                            ? "No scenario of phase " + list.choices().phase() + " applies to "
                                    + list.utility().id() + " with these options, so there is nothing to rehearse."
                            : "There is nothing to rehearse: no EDI is exchanged in " + Words.any(ids(selected)) + ".");
        }
        ScenarioContexts contexts =
                new ScenarioContexts(tables, list, options, accounts(list, written, options.accounts()));
        return new Rehearsal(
                list,
                contexts.party(Role.UTILITY).duns(),
                contexts.party(Role.SUPPLIER).duns(),
                written.stream()
                        .map(scenario -> ScenarioFiles.generate(scenario, contexts.of(scenario)))
                        .toList(),
                Stream.concat(notes(selected).stream(), contexts.assumptions().stream())
                        .toList());
    }

    private static List<Scenario> selected(ScenarioList list, List<String> only) {
        List<Scenario> named = only.stream().map(list::byId).toList();
        for (Scenario scenario : named) {
            if (!scenario.applies()) {
                throw BillwrightException.invalid(
                        scenario.id() + " does not apply to " + list.utility().id() + ". " + scenario.reason());
            }
        }
        return list.applicable().stream()
                .filter(scenario -> named.isEmpty() || named.contains(scenario))
                .toList();
    }

    /** By the standard spelling of each scenario's id. */
    private static Map<String, String> accounts(ScenarioList list, List<Scenario> written, Map<String, String> given) {
        Map<String, String> accounts = new TreeMap<>();
        new TreeMap<>(given).forEach((id, account) -> {
            Scenario scenario = list.byId(id);
            if (!written.contains(scenario)) {
                throw BillwrightException.invalid("The account " + account + " is for " + scenario.id()
                        + ", which this rehearsal does not include.");
            }
            if (accounts.containsValue(account)) {
                throw BillwrightException.invalid(
                        "The account " + account + " is given to two scenarios, whose usage and invoices would"
                                + " then overlap. Give each an account of its own, or rehearse them one at a time.");
            }
            accounts.put(scenario.id(), account);
        });
        return accounts;
    }

    private static List<String> notes(List<Scenario> selected) {
        List<String> manual =
                ids(selected.stream().filter(scenario -> !scenario.hasEdi()).toList());
        List<String> open = ids(selected.stream()
                .filter(scenario -> scenario.applicability() == Applicability.UNDETERMINED
                        || scenario.frames().stream().anyMatch(Frame::open))
                .toList());
        List<String> notes = new ArrayList<>();
        if (!manual.isEmpty()) {
            notes.add("Nothing is written for " + Words.any(manual) + ", in which no EDI is exchanged.");
        }
        if (!open.isEmpty()) {
            notes.add("Blank cells in the utility's row leave " + Words.all(open)
                    + " in doubt, so the utility may test differently. The list of scenarios says what to ask it.");
        }
        return notes;
    }

    private static List<String> ids(List<Scenario> scenarios) {
        return scenarios.stream().map(Scenario::id).toList();
    }
}
