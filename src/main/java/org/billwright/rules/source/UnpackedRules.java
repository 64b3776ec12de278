package org.billwright.rules.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.billwright.facts.BillwrightException;
import org.billwright.rules.source.RuleManifest.Line;

/**
 * A team's copy of the shipped rules, made by this build or an earlier one, read as today's rules. An unedited file stands for
 * today's version of it, a deleted one stays deleted, and a file that is new since the copy was made is added. Edited files and
 * the team's own are taken as they are.
 */
public final class UnpackedRules {
    private final Path folder;
    private final List<RuleFile> shipped;
    private final RuleManifest current;
    private final Map<String, List<String>> moves = ShippedRules.moves();

    /** By today's path. */
    private final Set<String> unedited = new HashSet<>();

    private final Set<String> unpacked = new HashSet<>();
    private final Map<String, RuleFile> edited = new HashMap<>();

    private final List<RuleFile> own = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private UnpackedRules(Path folder, List<RuleFile> shipped) {
        this.folder = folder;
        this.shipped = shipped;
        this.current = RuleManifest.of(shipped);
    }

    /** Reads the copy against today's shipped files. */
    public static UnpackedRules read(Path folder, List<RuleFile> shipped) {
        UnpackedRules copy = new UnpackedRules(folder, shipped);
        copy.classify(RuleFile.in(folder), RuleManifest.in(folder));
        return copy;
    }

    /** In the order of the shipped files, and then the team's own. A new file that builds on a deleted one is left out. */
    public List<RuleFile> files() {
        Set<RuleFile> files = new LinkedHashSet<>();
        for (RuleFile file : shipped) {
            if (edited.containsKey(file.name())) {
                files.add(edited.get(file.name()));
            } else if (unedited.contains(file.name()) || !unpacked.contains(file.name())) {
                files.add(file);
            }
        }
        own.forEach(file -> files.add(file.namedUnlike(files)));
        boolean dropped = true;
        while (dropped) {
            Set<String> lacking = declaredIn(shipped);
            lacking.removeAll(declaredIn(files));
            dropped = files.removeIf(file -> shipped.contains(file)
                    && !unpacked.contains(file.name())
                    && lacking.stream().anyMatch(file::uses));
        }
        return List.copyOf(files);
    }

    /** One for each edited file whose shipped version has changed. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private static Set<String> declaredIn(Collection<RuleFile> files) {
        return files.stream()
                .flatMap(file -> file.declaredTypes().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private void classify(List<RuleFile> files, List<RuleManifest> manifests) {
        if (files.isEmpty()) {
            throw BillwrightException.invalid("There are no rule files in " + folder
                    + ". A folder of rules replaces the shipped ones, so start from a copy of all of them.");
        }
        RuleManifest firstRelease = RuleManifest.ofFirstRelease();
        List<Line> known = Stream.concat(Stream.of(firstRelease, current), manifests.stream())
                .flatMap(manifest -> manifest.lines().stream())
                .toList();
        Set<String> hashes = new HashSet<>();
        for (RuleFile file : files) {
            String hash = file.hash();
            hashes.add(hash);
            known.stream()
                    .filter(line -> line.hash().equals(hash))
                    .findFirst()
                    .ifPresentOrElse(line -> unedited.addAll(pathsToday(line)), () -> own.add(file));
        }

        List<RuleManifest> origins = new ArrayList<>(manifests);
        if (holdsFileOnlyOf(firstRelease, current, hashes)) {
            origins.add(firstRelease);
        } else if (origins.isEmpty()) {
            // The rules folder of a clone has no manifest either.
            origins.add(holdsFileOnlyOf(current, firstRelease, hashes) ? current : firstRelease);
        }
        for (Line line :
                origins.stream().flatMap(origin -> origin.lines().stream()).toList()) {
            unpacked.addAll(pathsToday(line));
            if (!hashes.contains(line.hash())) {
                editOf(line).ifPresent(file -> useInPlaceOf(line, file));
            }
        }
        own.removeAll(edited.values());
    }

    private static boolean holdsFileOnlyOf(RuleManifest one, RuleManifest other, Set<String> hashes) {
        Set<String> shared = other.lines().stream().map(Line::hash).collect(Collectors.toSet());
        return one.lines().stream().anyMatch(line -> hashes.contains(line.hash()) && !shared.contains(line.hash()));
    }

    /** The file at that path or, since a team may have moved it, one with that name. */
    private Optional<RuleFile> editOf(Line line) {
        return own.stream()
                .filter(file -> FilenameUtils.getName(file.name()).equals(FilenameUtils.getName(line.path())))
                .min(Comparator.comparing(file -> !file.name().equals(line.path())));
    }

    private void useInPlaceOf(Line line, RuleFile file) {
        List<String> paths = pathsToday(line);
        for (String path : paths) {
            RuleFile other = edited.put(path, file);
            if (other != null && !other.equals(file)) {
                throw BillwrightException.invalid(folder.resolve(other.name()) + " and " + folder.resolve(file.name())
                        + " are both edited copies of the shipped " + path + ". Keep one of them.");
            }
        }
        if (!paths.isEmpty()
                && !paths.stream().allMatch(path -> current.lines().contains(new Line(line.hash(), path)))) {
            notes.add(folder.resolve(file.name())
                    + " is edited, and its shipped version has changed since it was unpacked."
                    + " Your file is used, without those changes. To get them, unpack into a new folder, make your edit again in "
                    + String.join(" or ", paths) + ", and use that folder.");
        }
    }

    /** None if the file is no longer shipped, and several if it was split. */
    private List<String> pathsToday(Line line) {
        return moves.getOrDefault(line.path(), List.of(line.path())).stream()
                .filter(path -> shipped.stream().anyMatch(file -> file.name().equals(path)))
                .toList();
    }
}
