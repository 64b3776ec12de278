package org.billwright;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.javalin.router.JavalinDefaultRoutingApi;
import java.sql.ResultSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.EvaluationService;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.web.api.Api;
import org.billwright.web.api.openapi.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** A package may use only those before it. The command line is last because it starts the server. */
    private static final List<String> ORDER = List.of(
            "limits",
            "concurrent",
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

    private static final int MAX_CLASSES_IN_PACKAGE = 30;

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

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            java.sql javax.sql org.jdbi org.flywaydb org.sqlite org.postgresql com.zaxxer | ledger
            org.drools org.kie                                                            | rules
            io.xlate                                                                      | x12
            org.apache.commons.csv                                                        | tables.sheets
            org.apache.poi                                                                | tables.sheets output.xlsx
            com.lowagie                                                                   | output.pdf
            com.fasterxml                                                                 | output.json web certification.journal
            gg.jte                                                                        | output.html web
            io.javalin org.eclipse.jetty io.micrometer                                    | web
            picocli                                                                       | cli
            """)
    void aLibraryIsKnownOnlyToThePackagesWhoseJobItDoes(String libraries, String owners) {
        noClasses()
                .that()
                .resideOutsideOfPackages(patterns(List.of(owners.split(" "))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(libraries.split(" ")).map(name -> name + "..").toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void commandsRoutesAndOutputReachTheLedgerOnlyThroughApp() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(List.of("cli", "web", "output")))
                .should()
                .accessTargetWhere(targetOwner(belongToAnyOf(Ledger.class, Database.class, JdbcSession.class)))
                .check(PRODUCT);
    }

    @Test
    void whatApplicationOffersIsBuiltNowhereElse() {
        List<String> services = Stream.of(Application.class.getDeclaredFields())
                .map(field -> field.getType().getName())
                .filter(name -> name.startsWith("org.billwright") && !name.equals(Configuration.class.getName()))
                .toList();

        assertThat(services).contains(EvaluationService.class.getName(), Corrections.class.getName());
        noClasses()
                .that()
                .resideInAnyPackage(patterns(List.of("cli", "web", "output")))
                .should()
                .callConstructorWhere(targetOwner(describe("a service", type -> services.contains(type.getName()))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandThatServesKnowsTheServer() {
        noClasses()
                .that(resideInAPackage(pattern("cli")).and(not(simpleName("ServeCommand"))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(pattern("web"))
                .check(PRODUCT);
    }

    /** A handler that was added in another way would be missing from the OpenAPI document. */
    @Test
    void theApiAddsHandlersOnlyThroughItsDeclaredRoutes() {
        noClasses()
                .that(resideInAPackage(pattern("web.api")).and(not(belongToAnyOf(Route.class, Api.class))))
                .should()
                .accessTargetWhere(targetOwner(assignableTo(JavalinDefaultRoutingApi.class)))
                .check(PRODUCT);
    }

    /** {@code RowReader} reads by name. The copier moves rows of any shape, and the rest read one value. */
    @Test
    void theLedgerReadsRowsByName() {
        noClasses()
                .that(resideOutsideOfPackage(pattern("ledger.db")).and(not(simpleName("LedgerCopier"))))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ResultSet.class)
                .check(PRODUCT);
        noMethods()
                .that()
                .areDeclaredIn(RowReader.class)
                .and()
                .arePublic()
                .should()
                .haveRawParameterTypes(int.class)
                .check(PRODUCT);
    }

    @Test
    void eachSimpleNameIsUsedOnce() {
        Map<String, Long> uses = topLevelClasses().collect(groupingBy(JavaClass::getSimpleName, counting()));
        uses.values().removeIf(count -> count == 1);

        // Released rules import both of each pair, so neither can be renamed.
        assertThat(uses).containsOnlyKeys("Demand", "Setting");
    }

    @Test
    void aLargePackageIsSplitIntoSubpackages() {
        Map<String, Long> sizes = topLevelClasses().collect(groupingBy(JavaClass::getPackageName, counting()));
        sizes.values().removeIf(size -> size <= MAX_CLASSES_IN_PACKAGE);

        // Released rules import the facts from here, so they cannot move.
        assertThat(sizes).containsOnlyKeys("org.billwright.facts");
    }

    private static Stream<JavaClass> topLevelClasses() {
        return PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getSimpleName().matches("package-info|Jte.*Generated"));
    }

    private static String[] patterns(List<String> names) {
        return names.stream().map(ArchitectureTest::pattern).toArray(String[]::new);
    }

    private static String pattern(String name) {
        return "org.billwright." + name + "..";
    }
}
