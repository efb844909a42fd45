package io.stepstream;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.stepstream");

    /** As in docs/architecture.md; "" is the root package. */
    private static final List<List<String>> ROWS = List.of(
            List.of("diagnostic"),
            List.of("express"),
            List.of("schema"),
            List.of("model"),
            List.of("container", "part21", "part28", "json", "xml", "csv"),
            List.of("validation", "rules", "pmi", "product"),
            List.of("pmi.output", "pmi.arm"),
            List.of(""),
            List.of("batch"),
            List.of("kafka"),
            List.of("web"),
            List.of("camel"),
            List.of("cli"));

    @Test
    void packageUsesOnlyThoseInRowsAboveItsOwn() {
        List<String> faults = new ArrayList<>();
        for (JavaClass user : CLASSES) {
            user.getDirectDependenciesFromSelf().stream()
                    .filter(use -> use.getTargetClass().getPackageName().startsWith("io.stepstream"))
                    .filter(use -> !(user.getPackageName() + ".")
                                    .startsWith(use.getTargetClass().getPackageName() + ".")
                            || use.getTargetClass().getPackageName().equals("io.stepstream"))
                    .filter(use -> !use.getTargetClass().getPackageName().equals(user.getPackageName()))
                    .filter(use -> rowOf(use.getTargetClass()) >= rowOf(user))
                    .forEach(use -> faults.add(use.getDescription()));
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void libraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "io.stepstream.kafka", "io.stepstream.web", "io.stepstream.camel", "io.stepstream.cli")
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

    private static int rowOf(JavaClass type) {
        List<String> path = Arrays.asList(type.getPackageName().split("\\.", -1));
        String name = path.size() > 2 ? path.get(2) : "";
        // The last row that fits, since a subpackage may have a row of its own below its parent's.
        for (int row = ROWS.size() - 1; row >= 0; row--) {
            if (ROWS.get(row).contains(name)
                    || ROWS.get(row).contains(String.join(".", path.subList(2, path.size())))) {
                return row;
            }
        }
        throw new AssertionError(type.getPackageName() + " has no row");
    }
}
