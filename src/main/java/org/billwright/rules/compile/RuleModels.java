package org.billwright.rules.compile;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.billwright.rules.source.RuleFile;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;

/** Compiled rules in a class loader of their own. There is one model for each DRL package. */
public final class RuleModels {
    private final List<String> models;
    private final ClassLoader loader;
    private final Map<String, Integer> ruleOrder = new HashMap<>();

    /** Compiles the files of one rule base, unless the jar or the cache has them compiled. */
    public RuleModels(List<RuleFile> files) {
        CompiledRules compiled = CompiledRulesCache.get(files);
        compiled.ruleNames().forEach(name -> ruleOrder.putIfAbsent(name, ruleOrder.size()));
        this.models = compiled.models();
        this.loader = new Loader(compiled.classes());
    }

    public synchronized KieBase build(Predicate<String> drlPackages) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // Drools finds the types that DRL declares through the context class loader.
        thread.setContextClassLoader(loader);
        try {
            List<Model> chosen = new ArrayList<>();
            for (String model : models) {
                if (drlPackages.test(model.substring(0, model.lastIndexOf('.')))) {
                    chosen.add(loader.loadClass(model)
                            .asSubclass(Model.class)
                            .getConstructor()
                            .newInstance());
                }
            }
            return inFileOrder(KieBaseBuilder.createKieBaseFromModel(chosen));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled rules cannot be loaded", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** Rules of equal salience fire in their load order, and Drools loads files in the order of their names' hash codes. */
    private KieBase inFileOrder(KieBase base) {
        for (KiePackage drlPackage : base.getKiePackages()) {
            for (Rule rule : drlPackage.getRules()) {
                RuleImpl loaded = (RuleImpl) rule;
                loaded.setLoadOrder(ruleOrder.getOrDefault(rule.getName(), ruleOrder.size() + loaded.getLoadOrder()));
            }
        }
        return base;
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Map<String, byte[]> classes) {
            super(CompiledRules.class.getClassLoader());
            this.classes = classes;
        }

        /** Looks here first: asking the class path in vain for each of a thousand classes slows every start. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
            }
        }

        /** Drools reads a class's bytes to tell which constraints rules can share. */
        @Override
        public @Nullable InputStream getResourceAsStream(String name) {
            byte[] bytes = classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
            return bytes != null ? new ByteArrayInputStream(bytes) : super.getResourceAsStream(name);
        }
    }
}
