package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What programs were written against, and what users have stored, goes on working. */
class ReleasedTest {
    private static final Pattern OWN_TYPE = Pattern.compile("io\\.stepstream(\\.[a-z0-9]+)*\\.[A-Z][\\w$]*");

    @Test
    void javaApiStays() throws Exception {
        Deque<String> pending = new ArrayDeque<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.stepstream").stream()
                        .filter(type -> List.of(ArchitectureTest.API_PACKAGES).contains(type.getPackageName()))
                        .forEach(type -> pending.add(type.getName()));
        Set<String> seen = new HashSet<>();
        Set<String> api = new TreeSet<>();
        while (!pending.isEmpty()) {
            Class<?> type = Class.forName(pending.remove());
            if (Modifier.isPublic(type.getModifiers()) && seen.add(type.getName())) {
                for (String line : signatures(type)) {
                    api.add(line.replace("io.stepstream.", "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
                    OWN_TYPE.matcher(line).results().map(MatchResult::group).forEach(pending::add);
                }
                Stream.of(type.getDeclaredClasses()).map(Class::getName).forEach(pending::add);
            }
        }
        ReleasedRecord.assertKept("java.txt", api);
    }

    /** Each was written by a release from the Part 21 file of its name, some with a schema that was added to its home. */
    static List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.walk(ReleasedRecord.RELEASED, 2)) {
            return files.filter(file -> Format.ofFileName(file.toString()).isPresent())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("stored")
    void storedDocumentOpensWhole(Path file) {
        Stepstream stepstream = Documents.STEPSTREAM.withHome(file.resolveSibling("home"));
        Path original = file.resolveSibling(file.getFileName().toString().replaceFirst("\\.\\w+$", ".stp"));

        byte[] back = Documents.convert(stepstream, Documents.bytes(file), Format.P21);

        assertThat(comparable(back)).isEqualTo(comparable(Documents.bytes(original)));
    }

    /** JSON spells 2. as 2.0. */
    private static String comparable(byte[] part21) {
        return new String(part21, UTF_8).replaceAll("\\.0(?=[,)E])", ".");
    }

    private static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(above -> !above.equals(Object.class))
                .forEach(above -> lines.add(type.getName() + " is a " + above.getTypeName()));
        Stream.of(type.getDeclaredConstructors())
                .filter(ReleasedTest::isVisible)
                .forEach(each -> lines.add(each.toGenericString()));
        Stream.of(type.getDeclaredMethods())
                .filter(each -> isVisible(each)
                        && !List.of("equals", "hashCode", "toString").contains(each.getName()))
                .forEach(each -> lines.add(each.toGenericString()));
        Stream.of(type.getDeclaredFields())
                .filter(ReleasedTest::isVisible)
                .forEach(each -> lines.add(each.toGenericString()));
        return lines;
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
