package org.billwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.cli.terminal.Terminal;
import org.billwright.web.TestServer;
import picocli.CommandLine;

/** Runs a command line in this process. */
public final class Cli {
    public record Run(int status, String out, String err) {
        public JsonNode json() {
            return TestServer.parse(out);
        }
    }

    private final List<Class<?>> extraCommands = new ArrayList<>();
    private final Map<String, String> variables = new HashMap<>();
    private byte[] input = {};
    private Clock clock = TestServer.CLOCK;
    private boolean watched;

    /** Arguments may be paths or numbers. */
    public static Run billwright(Object... args) {
        return new Cli().run(args);
    }

    /** Adds a command unless the product has it. */
    Cli with(Class<?> command) {
        extraCommands.add(command);
        return this;
    }

    Cli withVariable(String name, Object value) {
        variables.put(name, value.toString());
        return this;
    }

    Cli reading(byte[] standardInput) {
        input = standardInput;
        return this;
    }

    Cli at(Instant now) {
        clock = Clock.fixed(now, ZoneOffset.UTC);
        return this;
    }

    Cli onATerminal() {
        watched = true;
        return this;
    }

    Run run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = runInto(out, args);
        return new Run(run.status(), out.toString(UTF_8), run.err());
    }

    Run runInto(OutputStream out, Object... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, clock, watched);
        CommandLine commandLine = Billwright.commandLine(
                terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        extraCommands.stream()
                .filter(command -> commandLine.getSubcommands().values().stream()
                        .noneMatch(known -> command.isInstance(known.getCommand())))
                .forEach(commandLine::addSubcommand);
        int status = Billwright.run(
                commandLine,
                terminal,
                variables,
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, "", err.toString(UTF_8));
    }
}
