package org.billwright.rules.compile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.billwright.facts.BillwrightException;
import org.billwright.rules.source.RuleFile;
import org.billwright.rules.source.RuleManifest;
import org.billwright.rules.source.ShippedRules;

/** The build step that compiles rules/ into the jar, so that the product starts without a compiler. */
final class RulePrecompiler {
    private RulePrecompiler() {}

    /** Takes the folder of rules, the folder of compiled classes, and a folder that keeps work between builds. */
    public static void main(String[] args) throws IOException {
        try {
            precompile(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
        } catch (BillwrightException failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
    }

    private static void precompile(Path folder, Path classes, Path kept) throws IOException {
        List<RuleFile> files = RuleFile.in(folder);
        Path originals = classes.resolve("shipped/rules");
        FileUtils.deleteDirectory(originals.toFile());
        Path output = classes.resolve(ShippedRules.FOLDER);
        FileUtils.deleteDirectory(output.toFile());
        Files.createDirectories(output);

        for (List<RuleFile> base : RuleFile.byBase(files).values()) {
            String name = CompiledRulesCache.fileName(base);
            Path compiled = kept.resolve(FactSignatures.fingerprint(base, classes) + "-" + name);
            if (!Files.exists(compiled)) {
                RuleCompiler.compile(base).write(compiled);
            }
            Files.copy(compiled, output.resolve(name));
        }
        List<String> index = new ArrayList<>();
        index.add(FactSignatures.fingerprint(files, classes));
        for (RuleFile file : files) {
            index.add(file.name());
            FileUtils.writeStringToFile(
                    classes.resolve(ShippedRules.text(file.name())).toFile(), file.text(), StandardCharsets.UTF_8);
            FileUtils.copyFile(
                    folder.resolve(file.name()).toFile(),
                    originals.resolve(file.name()).toFile());
        }
        Files.write(classes.resolve(ShippedRules.INDEX), index);
        RuleManifest.write(files, originals);
    }
}
