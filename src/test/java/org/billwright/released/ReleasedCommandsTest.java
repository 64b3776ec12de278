package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedCommandsTest {
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+)(?:=(\\S+))?");
    private static final Pattern FLAG = Pattern.compile("--[\\w-]+");
    private static final Pattern INNERMOST_BRACKETS = Pattern.compile("\\[[^\\[\\]]*]");

    static Stream<Arguments> releasedHelp() throws IOException {
        return Arrays.stream(Files.readString(ReleaseFixtures.FOLDER.resolve("help.txt"))
                        .split("=== billwright", -1))
                .skip(1)
                .map(section -> Arguments.of((Object[]) section.split("\n", 2)));
    }

    @ParameterizedTest(name = "billwright{0}")
    @MethodSource("releasedHelp")
    void aCommandKeepsItsFlagsAndRequiresNoMore(String command, String released) {
        Cli.Run today = Cli.billwright((Object[]) (command + " --help").strip().split(" ", -1));

        assertThat(today.out()).as(today.err()).startsWith("Usage: billwright" + command + " ");
        assertThat(options(today.out())).contains("-h").containsAll(options(released));
        assertThat(requiredFlags(released)).containsAll(requiredFlags(today.out()));
    }

    /** The help leaves these flags out. */
    @Test
    void everyLimitKeepsItsFlag() throws IOException {
        List<String> flags = ReleaseFixtures.lines("limits.txt").stream()
                .filter(line -> line.startsWith("--"))
                .map(line -> line.split(" ", -1)[0])
                .toList();

        assertThat(Cli.billwright("limits").out().lines().map(line -> line.split(" ", -1)[0]))
                .containsAll(flags);
    }

    /** Each name of each option, and each of its choices as {@code --format=csv}. */
    private static List<String> options(String help) {
        List<String> options = new ArrayList<>();
        OPTION.matcher(help).results().forEach(option -> {
            options.add(option.group(2));
            if (option.group(1) != null) {
                options.add(option.group(1));
            }
            Stream.ofNullable(option.group(3))
                    .flatMap(label -> Arrays.stream(label.split("\\|", -1)))
                    .filter(choice -> choice.matches("[a-z0-9-]+"))
                    .forEach(choice -> options.add(option.group(2) + "=" + choice));
        });
        return options;
    }

    /** Those that the synopsis shows outside brackets. */
    private static List<String> requiredFlags(String help) {
        String synopsis = help.split("\\R(?=\\S)", 2)[0];
        while (INNERMOST_BRACKETS.matcher(synopsis).find()) {
            synopsis = INNERMOST_BRACKETS.matcher(synopsis).replaceAll("");
        }
        return FLAG.matcher(synopsis).results().map(MatchResult::group).toList();
    }
}
