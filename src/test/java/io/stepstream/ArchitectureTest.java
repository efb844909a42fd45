package io.stepstream;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the folders that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.stepstream");

    private static final String INTERNAL = "io.stepstream.internal.";

    /** The groups below {@code internal}. Each may use those before it. */
    private static final List<String> GROUPS = List.of(
            "base",
            "express",
            "schema",
            "store",
            "format",
            "check",
            "load",
            "report",
            "view",
            "batch",
            "pipeline",
            "web",
            "routes");

    @Test
    void groupUsesOnlyTheGroupsBeforeIt() {
        assertThat(CLASSES.stream()
                        .filter(ArchitectureTest::isInternal)
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isInternal(use.getTargetClass()))
                        .filter(use -> groupOf(use.getTargetClass()) > groupOf(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void libraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        INTERNAL + "pipeline..",
                        INTERNAL + "web..",
                        INTERNAL + "routes..",
                        "io.stepstream.camel",
                        "io.stepstream.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.apache..",
                        "kafka..",
                        "io.vertx..",
                        "io.netty..",
                        "io.micrometer..",
                        "picocli..",
                        "org.slf4j..",
                        "ch.qos..",
                        "me.tongfei..")
                .check(CLASSES);
    }

    @Test
    void pipelineHasNoCamelImports() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "pipeline..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.camel..", "io.stepstream.camel")
                .check(CLASSES);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith(INTERNAL);
    }

    private static int groupOf(JavaClass type) {
        String group = type.getPackageName().substring(INTERNAL.length()).replaceFirst("\\..*", "");
        assertThat(GROUPS).as("the group of %s", type.getName()).contains(group);
        return GROUPS.indexOf(group);
    }
}
