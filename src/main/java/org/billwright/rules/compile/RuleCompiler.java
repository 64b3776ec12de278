package org.billwright.rules.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.billwright.facts.BillwrightException;
import org.billwright.rules.source.RuleFile;
import org.billwright.rules.source.RuleStage;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.model.KieModuleModel;

/** Turns DRL into the classes of Drools' executable model. */
final class RuleCompiler {
    private static final String SOURCES = "src/main/resources/";

    private RuleCompiler() {}

    static CompiledRules compile(List<RuleFile> files) {
        KieBuilder builder = build(files);
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            throw BillwrightException.invalid("The rules do not compile:\n" + CompileErrors.describe(errors, files));
        }
        InternalKieModule module = (InternalKieModule) builder.getKieModule();
        Map<String, byte[]> classes = new TreeMap<>();
        List<String> models = new ArrayList<>();
        for (String name : module.getFileNames()) {
            if (name.endsWith(".class")) {
                String type =
                        name.substring(0, name.length() - ".class".length()).replace('/', '.');
                classes.put(type, ExactEquality.applyTo(module.getBytes(name)));
            } else if (name.endsWith("/drools-model")) {
                // The first line gives the Drools version; each later one names a model class.
                new String(module.getBytes(name), UTF_8).lines().skip(1).forEach(models::add);
            }
        }
        return new CompiledRules(
                models,
                files.stream().flatMap(file -> file.ruleNames().stream()).toList(),
                classes);
    }

    /** For some mistakes Drools throws, rather than reporting an error. */
    private static KieBuilder build(List<RuleFile> files) {
        KieServices kie = KieServices.get();
        KieModuleModel model = kie.newKieModuleModel();
        // Facts are immutable records, so there are no property changes to track.
        model.setConfigurationProperty("drools.propertySpecific", "DISABLED");
        KieFileSystem sources = kie.newKieFileSystem().writeKModuleXML(model.toXML());
        for (RuleFile file : files) {
            sources.write(
                    SOURCES + CompileErrors.sourceName(file),
                    RuleStage.resolve(file).getBytes(UTF_8));
        }
        KieBuilder builder = kie.newKieBuilder(sources, RuleCompiler.class.getClassLoader());
        try {
            return builder.buildAll(ExecutableModelProject.class);
        } catch (RuntimeException e) {
            String places = files.stream()
                    .flatMap(file -> UnparsableConstraints.in(file).stream())
                    .collect(Collectors.joining("\n"));
            String cause =
                    places.isEmpty() ? "  " + e.toString().lines().findFirst().orElse("") : places;
            throw BillwrightException.invalid("The rules do not compile:\n" + cause, e);
        }
    }
}
