package org.billwright.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.billwright.publishing.Signature;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "publish", description = "Check edited tables, and put them in force as a new version.")
final class TablesPublishCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PATH", description = TablesDesk.DRAFT)
    private Path path;

    @Option(names = "--based-on", paramLabel = "VERSION", description = TablesDesk.BASED_ON)
    private @Nullable Integer basedOn;

    @Mixin
    private SignatureOptions signature;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    TablesPublishCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Signature signed = signature.get();
        try (TablesDesk desk = TablesDesk.publishing(terminal, data)) {
            desk.report(
                    desk.publisher().publish(desk.draft(path, basedOn), signed).orElse(null),
                    format.get(),
                    Rules.shipped());
            desk.mentionShippedRows();
        }
        return Exit.CLEAN;
    }
}
