package org.billwright.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.billwright.publishing.Publication;
import org.billwright.publishing.Signature;
import org.billwright.publishing.UtilityAddition;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "add",
        description = "Add a DUNS number to a utility, or add a new utility, as a new version of the tables.",
        customSynopsis = {
            "billwright utilities add --duns DUNS --id ID --data DIR",
            "   or: billwright utilities add --duns DUNS --name NAME --market ID [--id ID] --data DIR"
        },
        sortOptions = false)
final class UtilitiesAddCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--duns", paramLabel = "DUNS", required = true, description = "The number by which files name it.")
    private String duns = "";

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "Alone, a utility that is listed already. With --name, the new one's id.")
    private @Nullable String id;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of a new utility.")
    private @Nullable String name;

    @Option(names = "--market", paramLabel = "ID", description = "The market whose guides a new utility follows.")
    private @Nullable String market;

    @Mixin
    private SignatureOptions signature;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    UtilitiesAddCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        UtilityAddition addition = new UtilityAddition(duns, id, name, market);
        Signature signed = signature.get();
        try (TablesDesk desk = TablesDesk.publishing(terminal, data)) {
            Optional<Publication> published = addition.publish(desk.publisher(), signed);
            desk.report(published.orElse(null), format.get(), Rules.shipped());
            if (published.isPresent() && format.get() == Format.TEXT) {
                terminal.out().println("To judge its files that were recorded unchecked, evaluate them with --again.");
            }
        }
        return Exit.CLEAN;
    }
}
