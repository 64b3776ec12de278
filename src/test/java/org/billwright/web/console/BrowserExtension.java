package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.billwright.kit.SkipNotice;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives every test of a run the same browser, and fails one whose pages broke the security policy or a script. */
final class BrowserExtension implements ExecutionCondition, ParameterResolver, AfterEachCallback {

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (Chromium.installed() || "required".equals(System.getProperty("billwright.test.browser"))) {
            return ConditionEvaluationResult.enabled("A browser is installed or required");
        }
        String reason =
                "SKIPPED " + context.getDisplayName() + ": browser tests need chromium and chromedriver on the PATH.";
        SkipNotice.print(reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return new Browser(chromium(context));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Browser browser = new Browser(chromium(context));
        if (context.getExecutionException().isPresent()) {
            browser.save("failed-" + context.getRequiredTestMethod().getName());
        }
        assertThat(chromium(context).reset())
                .as("errors in the browser's console")
                .isEmpty();
    }

    private static Chromium chromium(ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Chromium.class, type -> new Chromium(), Chromium.class);
    }
}
