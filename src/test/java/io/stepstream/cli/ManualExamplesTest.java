package io.stepstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stepstream.OutputBlock;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each block of program output in the manual with what the command line really produces. */
@Timeout(120)
class ManualExamplesTest {
    private static final Path SAMPLES = Path.of("test-data/samples");
    private static final Path INPUTS = Path.of("test-data/manual");
    private static final Path FINDINGS = Path.of("test-data/findings");

    private static final Pattern FENCED_BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");

    /** Blocks in these languages are what the user writes. Every other block counts as output. */
    private static final Set<String> INPUT_LANGUAGES = Set.of("sh", "java", "properties", "yaml", "express");

    /** On these pages, PackageIT runs each block of commands and checks the text block that directly follows it. */
    private static final Set<Path> RUN_BY_PACKAGE_TEST = Set.of(Path.of("README.md"), Path.of("docs/recipes.md"));

    private static final Pattern COMMANDS_WITH_OUTPUT = Pattern.compile("```sh\n[^`]*```\n\n```text\n[^`]*```");

    /** The fields of an event whose values differ from run to run. A product's id is a number, and is not matched. */
    private static final Pattern VARYING_FIELD =
            Pattern.compile("\"(?:id|time|path)\": ?\"[^\"]+\"|\"(?:partition|offset)\": ?\\d+");

    @TempDir
    Path temp;

    /** For each page, the code that produces its output blocks, in the order of the blocks. */
    private Map<String, List<Callable<String>>> examples() {
        Path example = INPUTS.resolve("example.stp");
        Path constraints = FINDINGS.resolve("rules/own-schema/constraints.stp");
        return Map.of(
                "commands.md",
                List.of(() -> CommandRun.of("convert", SAMPLES, "-o", temp).err()),
                "findings.md",
                List.of(() -> validate(FINDINGS.resolve("structure/references.stp"), "ap242")),
                "json.md",
                List.of(() -> convert(example, "p21"), () -> convert(example, "json")),
                "products.md",
                List.of(() ->
                        CommandRun.of("products", INPUTS.resolve("gearbox.stp")).out()),
                "routes.md",
                List.of(this::runWithMisspelledOption),
                "rules.md",
                List.of(() -> validate(constraints, constraints.resolveSibling("constraints.exp"))),
                "topics.md",
                List.of(this::publishBracket),
                "xml.md",
                List.of(
                        () -> convert(example, "xml"),
                        () -> convert(INPUTS.resolve("wrong-type.stp"), "xml"),
                        () -> convert(example, "xml")));
    }

    /** All pages but architecture.md, whose blocks are diagrams and source code. */
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md"), Path.of("test-data/README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && !page.endsWith("architecture.md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void pageShowsOnlyOutputThatTheProgramProduces(Path page) throws Exception {
        String text = Files.readString(page);
        assertThat(FENCED_BLOCK.matcher(text).replaceAll(""))
                .as("code blocks must be fenced and name their language, so that output can be recognized")
                .doesNotContain("\n\n    ", "```");

        List<MatchResult> blocks = FENCED_BLOCK
                .matcher(
                        RUN_BY_PACKAGE_TEST.contains(page)
                                ? COMMANDS_WITH_OUTPUT.matcher(text).replaceAll("")
                                : text)
                .results()
                .filter(block -> !INPUT_LANGUAGES.contains(block.group(1)))
                .toList();
        List<Callable<String>> outputs =
                examples().getOrDefault(page.getFileName().toString(), List.of());
        assertThat(blocks.stream().map(MatchResult::group))
                .as("each output block of %s needs an entry in examples()", page)
                .hasSameSizeAs(outputs);

        for (int i = 0; i < blocks.size(); i++) {
            MatchResult block = blocks.get(i);
            new OutputBlock(block.group(1), maskVaryingFields(block.group(2)))
                    .assertMatches(maskVaryingFields(outputs.get(i).call()));
        }
    }

    @Test
    void blockMayOmitTextButNotChangeIt() {
        new OutputBlock("text", "a  1\n...\nd\n").assertMatches("start\na  1\nb\nc\nd\n");
        new OutputBlock("json", "{\"n\": 460,\n \"sha\": \"9f…\"}").assertMatches("{\"n\":460,\"sha\":\"9f86\"}");

        for (OutputBlock wrong : List.of(
                new OutputBlock("text", "a 1\n"),
                new OutputBlock("text", "a\n"),
                new OutputBlock("text", "a  1\nc\n"),
                new OutputBlock("text", "c\n...\nb\n"))) {
            assertThatThrownBy(() -> wrong.assertMatches("a  1\nb\nc\n")).isInstanceOf(AssertionError.class);
        }
        assertThatThrownBy(() -> new OutputBlock("json", "{\"n\": 812}").assertMatches("{\"n\":460}"))
                .isInstanceOf(AssertionError.class);
    }

    /** Keeps the name of each varying field, and drops its value. */
    private static String maskVaryingFields(String text) {
        return VARYING_FIELD.matcher(text).replaceAll(field -> field.group().split(":", 2)[0]);
    }

    private static String convert(Path input, String format) {
        return CommandRun.of("convert", input, "--to", format).out();
    }

    /** Returns the report as it is printed in the input's own folder. */
    private static String validate(Path input, Object schema) {
        return CommandRun.of("validate", input, "--schema", schema)
                .out()
                .replace(input.getParent() + File.separator, "");
    }

    private String runWithMisspelledOption() throws Exception {
        Path routes = Files.createDirectory(temp.resolve("my-routes"));
        for (String file : List.of("ingest.camel.yaml", "document.camel.yaml")) {
            Files.writeString(
                    routes.resolve(file),
                    Files.readString(Path.of("routes", file)).replace("settle:", "setle:"));
        }
        CommandRun run = runOnce(TestBroker.sharedAndEmpty(), "--routes=" + routes);
        assertThat(run.status()).isEqualTo(2);
        // The line number changes whenever a comment in the shipped routes does.
        return run.err().replace(temp + File.separator, "").replaceFirst("yaml:\\d+:", "yaml:17:");
    }

    /** Returns the event of the sample bracket. */
    private String publishBracket() throws Exception {
        Path inbox = Files.createDirectory(temp.resolve("cad"));
        Files.copy(SAMPLES.resolve("bracket.stp"), inbox.resolve("bracket.stp"));
        TestBroker broker = TestBroker.sharedAndEmpty();
        assertThat(runOnce(broker, "--inbox=" + inbox).status()).isZero();
        return new String(broker.records(Topic.EVENTS).get(0).value(), UTF_8);
    }

    private CommandRun runOnce(TestBroker broker, String option) {
        return CommandRun.of(
                "run", "--once", "--to=json", "--brokers", broker.address(), "--data", temp.resolve("data"), option);
    }
}
