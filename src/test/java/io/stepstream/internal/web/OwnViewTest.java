package io.stepstream.internal.web;

import static io.stepstream.internal.web.TestServer.BRACKET;
import static io.stepstream.internal.web.TestServer.json;
import static io.stepstream.internal.web.TestServer.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.stepstream.Document;
import io.stepstream.Documents;
import io.stepstream.cli.CommandRun;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.view.pmi.PmiView;
import io.stepstream.internal.view.product.ProductsView;
import io.stepstream.internal.view.spi.DocumentAccess;
import io.stepstream.internal.view.spi.OptionValues;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.View;
import io.stepstream.internal.view.spi.ViewOption;
import io.stepstream.pmi.Datum;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Adds an output format to {@code pmi}, and a new view, each with only an entry in a list. */
@Timeout(120)
class OwnViewTest {
    private static final Path SAMPLE = Documents.SAMPLES.resolve("bracket.stp");
    private static final String DATUMS = "* A\n* B\n* C\n";

    private static final class DatumList extends OutputFormat<Pmi> {
        DatumList() {
            super("markdown", "text/markdown", ".md");
        }

        @Override
        public List<String> write(Pmi pmi, OutputStream out) throws IOException {
            for (Datum datum : pmi.datums()) {
                out.write(("* " + datum.label() + "\n").getBytes(UTF_8));
            }
            return List.of("only datums are listed");
        }
    }

    /** Counts the instances of one entity. */
    private static final class CountView implements View<Integer> {
        private static final ViewOption<String> ENTITY = new ViewOption<>(
                "entity", "NAME", "Counts 100% of these.", String.class, List.of("datum", "product"), name -> name);
        private static final ViewOption<Boolean> TWICE = ViewOption.flag("twice", "Doubles the count.");

        @Override
        public String name() {
            return "count";
        }

        @Override
        public String summary() {
            return "Counts instances.";
        }

        @Override
        public List<ViewOption<?>> options() {
            return List.of(ENTITY, TWICE);
        }

        @Override
        public List<OutputFormat<Integer>> formats() {
            return List.of(new OutputFormat<>("number", "text/x-number", ".num.json") {
                @Override
                public List<String> write(Integer count, OutputStream out) throws IOException {
                    out.write((count + "\n").getBytes(UTF_8));
                    return List.of();
                }
            });
        }

        @Override
        public Integer extract(Document document, OptionValues options) throws IOException {
            String entity = options.get(ENTITY).orElse("product");
            int factor = options.get(TWICE).orElse(false) ? 2 : 1;
            return factor
                    * DocumentAccess.withGraph(
                            document, graph -> graph.instancesOf(entity).size());
        }
    }

    private static final List<View<?>> VIEWS = List.of(
            new PmiView(Stream.concat(PmiView.FORMATS.stream(), Stream.of(new DatumList()))
                    .toList()),
            new ProductsView(),
            new CountView());

    @TempDir
    Path temp;

    @Test
    void commandWritesTheNewFormatByItsNameAndByItsEnding() {
        assertThat(CommandRun.withViews(VIEWS, "pmi", SAMPLE, "--to", "markdown"))
                .isEqualTo(new CommandRun(0, DATUMS, SAMPLE + ": warning: only datums are listed\n"));

        CommandRun.withViews(VIEWS, "pmi", SAMPLE, "-o", temp.resolve("datums.md"));
        assertThat(temp.resolve("datums.md")).hasContent(DATUMS);
    }

    @Test
    void newViewIsACommandWithItsOwnOption() {
        assertThat(CommandRun.withViews(VIEWS, "count", SAMPLE)).isEqualTo(new CommandRun(0, "1\n", ""));

        CommandRun.withViews(VIEWS, "count", SAMPLE, "--entity", "datum", "-o", temp);
        assertThat(temp.resolve("bracket.stp.count.num.json")).hasContent("3");
    }

    @Test
    void flagOfAViewTakesNoValue() {
        assertThat(CommandRun.withViews(VIEWS, "count", "--twice", SAMPLE)).isEqualTo(new CommandRun(0, "2\n", ""));
    }

    @Test
    void secondRunDoesNotReadTheResultsOfTheFirst() throws IOException {
        Files.copy(SAMPLE, temp.resolve("a.stp"));
        CommandRun.withViews(VIEWS, "count", temp, "-o", temp);

        assertThat(CommandRun.withViews(VIEWS, "count", temp, "-o", temp)).isEqualTo(new CommandRun(0, "", ""));
    }

    @Test
    void helpAndCompletionOfferBoth() {
        assertThat(CommandRun.withViews(VIEWS, "--help").out()).containsPattern("count +Counts instances.");
        assertThat(CommandRun.withViews(VIEWS, "count", "--help").out())
                .contains("--entity=NAME", "Counts 100% of these.");
        assertThat(CommandRun.withViews(VIEWS, "pmi", "--help").out()).contains("arm or markdown");
        assertThat(CommandRun.withViews(VIEWS, "completion").out())
                .contains("_picocli_stepstream_count", "\"arm\" \"markdown\"", "\"datum\" \"product\"");
    }

    @Test
    void shippedRoutesServeBothAndOpenApiDescribesThem() throws Exception {
        try (TestServer site = siteOn(Path.of("routes"))) {
            HttpResponse<byte[]> datums = site.post("/pmi?to=markdown&name=a.stp", BRACKET);
            assertThat(text(datums)).isEqualTo(DATUMS);
            assertThat(datums.headers().firstValue("Content-Type")).contains("text/markdown");
            assertThat(datums.headers().firstValue("Content-Disposition").orElseThrow())
                    .endsWith("a.stp.pmi.md");

            assertThat(text(site.post("/count?entity=datum", BRACKET))).isEqualTo("3\n");
            assertThat(text(site.post("/count?twice=true", BRACKET))).isEqualTo("2\n");
            assertThat(site.post("/count?twice=maybe", BRACKET).statusCode()).isEqualTo(400);
            assertThat(site.post("/products?entity=datum", BRACKET).statusCode())
                    .isEqualTo(400);

            JsonNode paths = json(site.get("/openapi.json")).get("paths");
            assertThat(paths.at("/~1pmi/post/parameters/0/schema/enum"))
                    .extracting(JsonNode::asText)
                    .contains("markdown");
            assertThat(paths.at("/~1count/post/parameters/1/name").asText()).isEqualTo("entity");
            assertThat(paths.at("/~1count/post/responses/200/content").has("text/x-number"))
                    .isTrue();
        }
    }

    @Test
    void customRouteReplacesTheOneFromTheTemplate() throws Exception {
        Path routes = Files.createDirectory(temp.resolve("routes"));
        Files.writeString(routes.resolve("http.camel.yaml"), Files.readString(Path.of("routes/http.camel.yaml")) + """

                - route:
                    id: mine
                    from:
                      uri: platform-http:/pmi?httpMethodRestrict=POST&useBodyHandler=false
                      steps:
                        - to:
                            uri: web:count
                """);

        try (TestServer site = siteOn(routes)) {
            assertThat(text(site.post("/pmi", BRACKET))).isEqualTo("1\n");
            assertThat(json(site.get("/health")).get("routes").fieldNames())
                    .toIterable()
                    .contains("mine", "http-products", "http-count")
                    .doesNotContain("http-pmi");
        }
    }

    @Test
    void misspelledDirectTargetIsFoundBesideTheTemplate() throws Exception {
        Path routes = Files.createDirectory(temp.resolve("routes"));
        Files.writeString(
                routes.resolve("http.camel.yaml"),
                Files.readString(Path.of("routes/http.camel.yaml")).replace("web:page", "direct:nowhere"));

        assertThatThrownBy(() -> siteOn(routes).close()).hasMessageContaining("no route starts from direct:nowhere");
    }

    private TestServer siteOn(Path routes) throws Exception {
        return new TestServer(temp.resolve("data"), TestBroker.sharedAndEmpty().address(), null, 2, routes, VIEWS);
    }
}
