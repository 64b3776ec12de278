package org.billwright.rules.compile;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.facts.Fingerprint;
import org.billwright.rules.source.RuleFile;

/** The public shape of every product class that some DRL can reach. Compiled rules are good for as long as it holds. */
final class FactSignatures {
    private static final Pattern IMPORT =
            Pattern.compile("import\\s+(?:static\\s+)?(org\\.billwright[a-z0-9.]*)\\.([A-Z]\\w*|\\*)");
    private static final Pattern TYPE = Pattern.compile("org\\.billwright[a-z0-9.]*\\.[A-Z][\\w$]*");

    private final Set<String> seen = new HashSet<>();
    private final Set<String> signatures = new TreeSet<>();

    private FactSignatures() {}

    static String fingerprint(List<RuleFile> files, Path classes) throws IOException {
        FactSignatures facts = new FactSignatures();
        for (RuleFile file : files) {
            for (Matcher imported = IMPORT.matcher(file.text()); imported.find(); ) {
                String folder = imported.group(1);
                try (var names = Files.newDirectoryStream(
                        classes.resolve(folder.replace('.', '/')), imported.group(2) + ".class")) {
                    names.forEach(name -> facts.visit(
                            folder + "." + name.getFileName().toString().replace(".class", "")));
                }
            }
        }
        return new Fingerprint().add(facts.signatures).hex(16);
    }

    private void visit(String name) {
        if (!seen.add(name)) {
            return;
        }
        Class<?> type;
        try {
            type = Class.forName(name, false, FactSignatures.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
        if (Modifier.isPublic(type.getModifiers())) {
            Stream.of(
                            Arrays.stream(type.getMethods()).map(Method::toGenericString),
                            Arrays.stream(type.getConstructors()).map(Executable::toGenericString),
                            Arrays.stream(type.getFields()).map(Object::toString))
                    .flatMap(members -> members)
                    .forEach(this::add);
        }
    }

    private void add(String signature) {
        signatures.add(signature);
        TYPE.matcher(signature).results().forEach(type -> visit(type.group()));
    }
}
