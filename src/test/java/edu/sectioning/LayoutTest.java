package edu.sectioning;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.MessageCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports go one way only, the core stays free of frameworks, and each rule is worked out in one place. */
class LayoutTest {
    private static final JavaClasses SERVICE =
            new ClassFileImporter().withImportOption(LayoutTest::isMainCode).importPath("target/classes");

    private static final List<String> ENTRY_POINTS = List.of("http", "kafka", "mail", "console");

    /** From the top down. Each may use any that follows it. */
    private static final List<String> LAYERS = List.of(
            "security",
            "spreadsheet",
            "export",
            "service",
            "store",
            "json",
            "config",
            "alphabet",
            "term",
            "solver",
            "placement",
            "search",
            "domain");

    private static final List<String> CORE = LAYERS.subList(LAYERS.indexOf("term"), LAYERS.size());

    /** What the rules are worked out from. */
    private static final Set<String> RAW_ACCESSORS = Set.of(
            "Times.clashes",
            "SubSlot.meetsDuring",
            "Meeting.clashes",
            "Slot.requires",
            "Slot.reservedFor",
            "Module.frozen",
            "Cohort.unavailable",
            "StudentDetails.unavailable");

    @Test
    void importsGoDownward() {
        var layout = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (var name : Stream.concat(ENTRY_POINTS.stream(), LAYERS.stream()).toList()) {
            layout = layout.layer(name).definedBy(in(name));
        }
        for (var name : ENTRY_POINTS) {
            layout = layout.whereLayer(name).mayNotBeAccessedByAnyLayer();
        }
        for (int i = 0; i < LAYERS.size(); i++) {
            var above = Stream.concat(ENTRY_POINTS.stream(), LAYERS.subList(0, i).stream());
            layout = layout.whereLayer(LAYERS.get(i)).mayOnlyBeAccessedByLayers(above.toArray(String[]::new));
        }
        layout.check(SERVICE);
    }

    @Test
    void securityUsesOnlyTheSettingsMessagesAndTheTableOfSessions() {
        classes()
                .that()
                .resideInAPackage(in("security"))
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("edu.sectioning..")
                        .or(resideInAnyPackage(in("security"), in("store.session"), in("config")))
                        .or(belongToAnyOf(Message.class, MessageCode.class)))
                .check(SERVICE);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("edu.sectioning.(**)").should().beFreeOfCycles().check(SERVICE);
    }

    @Test
    void theCoreKnowsNoFramework() {
        classes()
                .that()
                .resideInAnyPackage(CORE.stream().map(LayoutTest::in).toArray(String[]::new))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "edu.sectioning..", "java..", "org.jspecify..", "com.google.ortools..", "com.google.protobuf..")
                .check(SERVICE);
    }

    @Test
    void onlyTheStoreAndTheServiceTouchTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackages(in("store"), in("service"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "org.hibernate..", "io.quarkus.hibernate..", "javax.sql..")
                .check(SERVICE);
    }

    /** Readers, views and the merge of revisions only copy or compare such fields. */
    @Test
    void whatDecidesOnSeatsAsksTheRuleBookAndReadsNoRawField() {
        noClasses()
                .that()
                .resideInAnyPackage(in("search"), in("placement"), in("solver"), in("term"), in("service"))
                .and()
                .resideOutsideOfPackage(in("term.revision"))
                .should()
                .accessTargetWhere(describe(
                        "a raw accessor",
                        (JavaAccess<?> access) -> RAW_ACCESSORS.contains(
                                access.getTargetOwner().getSimpleName() + "." + access.getName())))
                .check(SERVICE);
    }

    private static boolean isMainCode(Location type) {
        String source = type.asURI().toString().replaceFirst(".*/(edu/sectioning/[^$.]*).*", "src/main/java/$1.java");
        return !type.contains(".class") || Files.exists(Path.of(source));
    }

    private static String in(String layer) {
        return "edu.sectioning." + layer + "..";
    }
}
