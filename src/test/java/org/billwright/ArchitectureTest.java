package org.billwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. The command line is last because it starts the server. */
    private static final List<String> ORDER = List.of(
            "limits",
            "x12",
            "facts",
            "io",
            "tables",
            "rules",
            "ledger",
            "replies",
            "evaluation",
            "accounts",
            "certification",
            "publishing",
            "app",
            "output",
            "web",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.billwright");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(pattern(ORDER.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(ORDER.subList(i + 1, ORDER.size())))
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyClassHasAPlaceInTheOrder() {
        classes().should().resideInAnyPackage(patterns(ORDER)).check(PRODUCT);
    }

    @Test
    void onlyTheLedgerSpeaksSql() {
        onlyUses(
                "ledger",
                "java.sql..",
                "javax.sql..",
                "org.jdbi..",
                "org.flywaydb..",
                "org.sqlite..",
                "org.postgresql..",
                "com.zaxxer..");
    }

    @Test
    void onlyTheRulesPackageKnowsDrools() {
        onlyUses("rules", "org.drools..", "org.kie..");
    }

    @Test
    void onlyTheX12PackageKnowsStaedi() {
        onlyUses("x12", "io.xlate..");
    }

    private static void onlyUses(String owner, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern(owner))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(PRODUCT);
    }

    private static String[] patterns(List<String> names) {
        return names.stream().map(ArchitectureTest::pattern).toArray(String[]::new);
    }

    private static String pattern(String name) {
        return "org.billwright." + name + "..";
    }
}
