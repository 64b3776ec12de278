package org.billwright.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.billwright.facts.Refusal;

/** The build step that compiles rules/ into the jar, so that the product starts without a compiler. */
final class RulePrecompiler {
    private RulePrecompiler() {}

    /** Takes the folder of rules, the folder of compiled classes, and a folder that keeps work between builds. */
    public static void main(String[] args) throws IOException {
        try {
            precompile(RuleFile.in(Path.of(args[0])), Path.of(args[1]), Path.of(args[2]));
        } catch (Refusal refusal) {
            System.err.println(refusal.getMessage());
            System.exit(1);
        }
    }

    private static void precompile(List<RuleFile> files, Path classes, Path kept) throws IOException {
        Path output = classes.resolve(CompiledRulesCache.IN_JAR);
        FileUtils.deleteDirectory(output.toFile());
        Files.createDirectories(output);
        Files.createDirectories(kept);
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
            // A spreadsheet is shipped as its DRL, which spares every start from opening a workbook.
            Path shipped = classes.resolve("shipped/rules").resolve(file.name());
            Files.createDirectories(shipped.getParent());
            Files.writeString(shipped, file.text());
        }
        Files.write(classes.resolve(ShippedRules.INDEX), index);
    }
}
