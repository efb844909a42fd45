package io.stepstream.internal.web;

import static io.stepstream.internal.web.TestServer.BRACKET;
import static io.stepstream.internal.web.TestServer.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.stepstream.internal.pipeline.kafka.EmbeddedBroker;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.view.Views;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests the access token, and a server whose broker stops and starts again. */
@Timeout(120)
class AccessTest {
    @TempDir
    Path temp;

    @Test
    void anyAddressButLoopbackNeedsAToken() throws Exception {
        InetAddress all = InetAddress.getByAddress(new byte[4]);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new HttpSettings(all, 0, null, 1, 1, Views.ALL))
                .withMessageContaining("needs a token");
        assertThatIllegalArgumentException().isThrownBy(() -> new HttpSettings(all, 0, "", 1, 1, Views.ALL));
        assertThat(new HttpSettings(all, 0, "secret", 1, 1, Views.ALL).toString())
                .doesNotContain("secret");
    }

    @Test
    void tokenGuardsAllButThePageAndTheBareStatus() throws Exception {
        try (TestServer site = new TestServer(temp, TestBroker.sharedAndEmpty().address(), "secret", 2)) {
            for (String wrong : List.of("Bearer secre", "Bearer", "secret", "Basic secret")) {
                assertThat(site.post("/convert", BRACKET, "Authorization", wrong)
                                .statusCode())
                        .isEqualTo(401);
            }
            for (String path : List.of("/documents", "/metrics", "/health/../metrics", "//metrics/")) {
                assertThat(site.get(site.url + path.substring(1)).statusCode()).isEqualTo(401);
            }
            assertThat(site.get("/").statusCode()).isEqualTo(200);
            assertThat(json(site.get("/health"))).hasToString("{\"status\":\"up\"}");
            assertThat(site.post("/convert", BRACKET, "Authorization", "bearer secret")
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void withoutItsBrokerItSaysSoAcceptsNoDocumentAndStillConverts() throws Exception {
        EmbeddedBroker broker = EmbeddedBroker.start(temp.resolve("broker"), 0);
        try (TestServer site = new TestServer(temp.resolve("data"), broker.address(), null, 2)) {
            assertThat(site.post("/documents?name=a", BRACKET).statusCode()).isEqualTo(202);
            assertThat(json(site.get("/health")).at("/routes/from-topic").asText())
                    .isEqualTo("started");
            TestServer.await(() -> json(site.get("/documents")).get("documents").size() == 1);

            broker.close();
            TestServer.await(() -> site.get("/health").statusCode() == 503);
            assertThat(json(site.get("/health")).get("broker").asText()).isEqualTo("down");
            assertThat(site.post("/documents?name=b", BRACKET).statusCode()).isEqualTo(503);
            assertThat(site.post("/convert", BRACKET).statusCode()).isEqualTo(200);

            broker = EmbeddedBroker.start(
                    temp.resolve("broker"), Integer.parseInt(broker.address().replaceFirst(".*:", "")));
            TestServer.await(() -> site.get("/health").statusCode() == 200);
            assertThat(site.post("/documents?name=c", BRACKET).statusCode()).isEqualTo(202);
        } finally {
            broker.close();
        }
    }
}
