package org.billwright.cli;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.billwright.cli.terminal.Terminal;
import picocli.CommandLine;

/** Makes commands and mixins, and gives the terminal to those whose constructor asks for it. */
record CommandFactory(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Terminal.class})) {
                constructor.setAccessible(true);
                return type.cast(constructor.newInstance(terminal));
            }
        }
        return CommandLine.defaultFactory().create(type);
    }
}
