package org.billwright.rules.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.rules.source.RuleFile;
import org.billwright.rules.source.ShippedRules;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds compiled rules in the jar, else in the user's cache folder, and compiles them only when neither has them. */
final class CompiledRulesCache {
    private static final Logger LOG = LoggerFactory.getLogger(CompiledRulesCache.class);

    private CompiledRulesCache() {}

    static CompiledRules get(List<RuleFile> files) {
        String name = fileName(files);
        try (InputStream shipped = CompiledRulesCache.class.getResourceAsStream("/" + ShippedRules.FOLDER + name)) {
            if (shipped != null) {
                return CompiledRules.read(shipped);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Path cached = folder().resolve(name);
        try (InputStream in = Files.newInputStream(cached)) {
            return CompiledRules.read(in);
        } catch (IOException notCached) {
            CompiledRules compiled = RuleCompiler.compile(files);
            keep(compiled, cached);
            return compiled;
        }
    }

    /** Names both the rules and the facts that they were compiled against, since a change to either outdates them. */
    static String fileName(List<RuleFile> files) {
        return RuleFile.fingerprint(files) + ".gz";
    }

    /** One folder per build, because compiled rules are bound to that build's facts. */
    private static Path folder() {
        Path cache = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
                .filter(configured -> !configured.isBlank())
                .findFirst()
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"));
        return cache.resolve("billwright").resolve(ShippedRules.build());
    }

    private static void keep(CompiledRules compiled, Path cached) {
        try {
            compiled.write(cached);
        } catch (IOException e) {
            LOG.debug("The compiled rules could not be cached, so the next start compiles them again", e);
        }
    }
}
