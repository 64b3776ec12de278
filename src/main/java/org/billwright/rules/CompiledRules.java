package org.billwright.rules;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** The classes compiled from one rule base. Loading them takes a fraction of the time that compiling does. */
record CompiledRules(List<String> models, Map<String, byte[]> classes) {
    private static final String MODELS = "models.txt";

    static CompiledRules read(InputStream in) throws IOException {
        List<String> models = List.of();
        Map<String, byte[]> classes = new HashMap<>();
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(in));
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().equals(MODELS)) {
                models = new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList();
            } else {
                classes.put(entry.getName(), zip.readAllBytes());
            }
        }
        if (models.isEmpty()) {
            throw new IOException("The compiled rules are incomplete");
        }
        return new CompiledRules(models, classes);
    }

    /** Writes beside the target and then renames, so that another process never reads half a file. */
    void write(Path target) throws IOException {
        Path unfinished = Files.createTempFile(target.toAbsolutePath().getParent(), "rules", ".part");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
            for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(compiled.getKey()));
                zip.write(compiled.getValue());
            }
            zip.putNextEntry(new ZipEntry(MODELS));
            zip.write(String.join("\n", models).getBytes(StandardCharsets.UTF_8));
        }
        Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    KieBase load(Predicate<String> drlPackages) {
        ClassLoader loader = new Loader(classes);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // Drools finds the types that DRL declares through the context class loader.
        thread.setContextClassLoader(loader);
        try {
            List<Model> loaded = new ArrayList<>();
            for (String model : models) {
                if (drlPackages.test(model.substring(0, model.lastIndexOf('.')))) {
                    loaded.add(loader.loadClass(model)
                            .asSubclass(Model.class)
                            .getConstructor()
                            .newInstance());
                }
            }
            return KieBaseBuilder.createKieBaseFromModel(loaded);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled rules cannot be loaded", e);
        } finally {
            thread.setContextClassLoader(before);
        }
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
