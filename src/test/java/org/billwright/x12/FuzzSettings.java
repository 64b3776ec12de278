package org.billwright.x12;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Keeps properties quick and repeatable, unless -Dfuzz.tries and -Dfuzz.seed ask for a longer or another run. */
public final class FuzzSettings implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes()
                .setTries(Integer.getInteger(
                        "fuzz.tries", context.attributes().tries().orElse(300)));
        context.attributes().setSeed(System.getProperty("fuzz.seed", "1"));
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
