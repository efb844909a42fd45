package io.stepstream.internal.web;

import static io.stepstream.internal.web.TestServer.BRACKET;
import static io.stepstream.internal.web.TestServer.TRUNCATED;
import static io.stepstream.internal.web.TestServer.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class LoadTest {
    private static final int CLIENTS = 16;
    private static final int REQUESTS = 2_000;
    private static final int UPLOAD_SLOTS = 12;

    private final Set<String> accepted = ConcurrentHashMap.newKeySet();
    private final Map<Integer, Integer> statuses = new ConcurrentSkipListMap<>();
    private TestServer site;

    @Test
    @Tag("slow")
    void mixedRequestsGetRightAnswersOrCleanRefusalsAndLeaveNothing(@TempDir Path data) throws Exception {
        TestBroker broker = TestBroker.sharedAndEmpty();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (TestServer started = new TestServer(data, broker.address(), null, UPLOAD_SLOTS)) {
            site = started;
            List<Callable<Integer>> requests = new ArrayList<>();
            Random random = new Random(8);
            for (int i = 0; i < REQUESTS; i++) {
                int number = i;
                int kind = random.nextInt(12);
                requests.add(() -> statuses.merge(sendRequest(kind, number), 1, Integer::sum));
            }
            for (Future<Integer> request : clients.invokeAll(requests)) {
                request.get();
            }

            System.out.println("Requests by status, with 0 for abandoned: " + statuses);
            assertThat(statuses).containsKeys(0, 200, 202, 400, 413, 422);
            assertThat(statuses.getOrDefault(429, 0)).isLessThan(REQUESTS * 2 / 3);
            TestServer.await(() -> broker.records(Topic.EVENTS).size() >= accepted.size());
            assertThat(broker.records(Topic.EVENTS).stream().map(event -> TestBroker.header(event, "step.id")))
                    .containsExactlyInAnyOrderElementsOf(accepted);
            TestServer.await(() -> site.spooledFiles().isEmpty());
            requireAllUploadSlotsFree();
        } finally {
            clients.shutdownNow();
        }
    }

    private int sendRequest(int kind, int number) throws Exception {
        // Each request has its own marker, so that a response to the wrong client is noticed.
        byte[] marked = new String(BRACKET, UTF_8)
                .replace("DATA;", "DATA;#99999=APPROVAL_STATUS('" + number + "');")
                .getBytes(UTF_8);
        Format format = List.of(Format.values()).get(number % Format.values().length);
        if (kind < 3) {
            return abandon(kind, marked);
        }
        HttpResponse<byte[]> answer =
                switch (kind) {
                    case 3 -> site.post("/convert?to=" + format, marked);
                    case 4 ->
                        site.post(
                                "/convert",
                                TestServer.form("name=\"file\"; filename=\"a\"", marked, "name=\"to\"", format),
                                "Content-Type",
                                "multipart/form-data; boundary=b");
                    case 5 -> site.post("/validate?name=" + number, marked);
                    case 6 -> site.post("/pmi?name=" + number, marked);
                    case 7 -> site.post("/documents?name=" + number, number % 2 == 0 ? marked : TRUNCATED);
                    case 8 -> site.post("/convert", number % 2 == 0 ? TRUNCATED : new byte[number]);
                    case 9 -> site.post("/convert?to=pdf", marked);
                    case 10 -> site.post("/convert", new byte[TestServer.MAX_BODY_BYTES + 1]);
                    default ->
                        site.get(List.of("/health", "/metrics", "/documents", "/")
                                .get(number % 4));
                };
        if (answer.statusCode() >= 400) {
            assertThat(json(answer).get("status").asInt()).isEqualTo(answer.statusCode());
        }
        if (answer.statusCode() == 429) {
            Thread.sleep(50);
            return 429;
        }
        assertThat(answer.statusCode())
                .as(() -> TestServer.text(answer))
                .isEqualTo(Map.of(7, 202, 8, 422, 9, 400, 10, 413).getOrDefault(kind, 200));
        switch (kind) {
            case 3, 4 -> assertThat(answer.body()).isEqualTo(Documents.convert(Documents.STEPSTREAM, marked, format));
            case 5, 6 -> assertThat(json(answer).get("name").asInt()).isEqualTo(number);
            case 7 -> accepted.add(json(answer).get("id").asText());
            default -> {}
        }
        return answer.statusCode();
    }

    /** Disconnects during the upload (moment 0), during the conversion (1), or during the response (2). */
    private int abandon(int moment, byte[] body) throws Exception {
        String path = moment == 0 ? "/documents?name=half" : "/convert?to=xml";
        try (Socket socket =
                site.beginUpload(path, body.length, Arrays.copyOf(body, moment == 0 ? 5000 : body.length))) {
            if (moment == 2) {
                assertThat(TestServer.status(socket)).isIn(200, 429);
            }
        }
        return 0;
    }

    private void requireAllUploadSlotsFree() throws Exception {
        List<Socket> sockets = new ArrayList<>();
        for (int slot = 0; slot < UPLOAD_SLOTS; slot++) {
            sockets.add(site.beginUpload("/convert", 2, new byte[1]));
        }
        TestServer.await(() -> site.spooledFiles().size() == UPLOAD_SLOTS);
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
