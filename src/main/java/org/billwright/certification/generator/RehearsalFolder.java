package org.billwright.certification.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;

/**
 * Saves a rehearsal as a folder for each scenario. It touches only files with a rehearsal's names in those folders, and
 * changes or removes one only when told to.
 */
public final class RehearsalFolder {
    private RehearsalFolder() {}

    /**
     * Refuses before it writes anything if other files are in the way.
     *
     * @param overwrite whether to replace what an earlier rehearsal, or a person, left under such names
     */
    public static void save(Rehearsal rehearsal, Path folder, boolean overwrite) {
        try {
            List<Path> conflicts = new ArrayList<>();
            requireFolder(folder);
            for (ScenarioFiles scenarioFiles : rehearsal.scenarios()) {
                conflicts.addAll(conflicts(
                        scenarioFiles, folder.resolve(scenarioFiles.scenario().id())));
            }
            if (!conflicts.isEmpty() && !overwrite) {
                throw BillwrightException.conflict(conflicts.get(0)
                        + (conflicts.size() == 1 ? " is" : " and " + (conflicts.size() - 1) + " more are")
                        + " already there, from another rehearsal or edited since. Nothing was written. Choose another"
                        + " folder, or add --overwrite to replace them.");
            }
            for (Path stale : conflicts) {
                Files.delete(stale);
            }
            for (ScenarioFiles scenarioFiles : rehearsal.scenarios()) {
                Path own = Files.createDirectories(
                        folder.resolve(scenarioFiles.scenario().id()));
                for (RehearsalFile file : scenarioFiles.files()) {
                    if (Files.notExists(own.resolve(file.name()))) {
                        Files.writeString(own.resolve(file.name()), file.text(), StandardOpenOption.CREATE_NEW);
                    }
                }
            }
        } catch (IOException e) {
            String cause =
                    e instanceof AccessDeniedException ? "permission is denied for " + e.getMessage() : e.getMessage();
            throw BillwrightException.invalid(
                    "The rehearsal cannot be written to " + folder + ": " + cause + ". Choose another folder.", e);
        }
    }

    /** A file that is left over would be graded with the new ones, so it is in the way as much as one that differs. */
    private static List<Path> conflicts(ScenarioFiles scenarioFiles, Path own) throws IOException {
        requireFolder(own);
        if (Files.notExists(own)) {
            return List.of();
        }
        Map<String, String> texts =
                scenarioFiles.files().stream().collect(Collectors.toMap(RehearsalFile::name, RehearsalFile::text));
        List<Path> conflicts = new ArrayList<>();
        try (Stream<Path> present = Files.list(own)) {
            for (Path path : present.sorted().toList()) {
                String name = path.getFileName().toString();
                if (RehearsalFile.isGenerated(name) && !holds(path, texts.get(name))) {
                    conflicts.add(path);
                }
            }
        }
        return conflicts;
    }

    private static boolean holds(Path path, @Nullable String text) throws IOException {
        if (text == null || !Files.isRegularFile(path)) {
            return false;
        }
        byte[] bytes = text.getBytes(UTF_8);
        return Files.size(path) == bytes.length && Arrays.equals(Files.readAllBytes(path), bytes);
    }

    private static void requireFolder(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw BillwrightException.invalid(
                    path + " is a file, where the rehearsal needs a folder. Choose another folder.");
        }
    }
}
