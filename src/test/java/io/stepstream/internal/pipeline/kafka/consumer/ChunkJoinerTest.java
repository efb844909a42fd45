package io.stepstream.internal.pipeline.kafka.consumer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.pipeline.kafka.TestBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkJoinerTest {
    @TempDir
    Path spool;

    private final List<ConsumerRecord<byte[], byte[]>> partition = new ArrayList<>();

    @Test
    void eachInterleavedDocumentComesOnceWhereverTheReaderResumes() throws Exception {
        chunk("a", "1/3", "a1", "a1a2a3");
        chunk("b", "1/2", "b1", "b1b2");
        plain("p", "plain");
        chunk("a", "2/3", "a2", "a1a2a3");
        chunk("c", "1/2", "c1", "c1c2");
        chunk("b", "2/2", "b2", "b1b2");
        chunk("a", "3/3", "a3", "a1a2a3");
        plain("q", "last");
        chunk("c", "2/2", "c2", "c1c2");

        List<String> documents = new ArrayList<>();
        OffsetAndMetadata committed = new OffsetAndMetadata(0);
        while (committed.offset() < partition.size()) {
            try (ChunkJoiner joiner = new ChunkJoiner(spool, PartitionProgress.of(committed))) {
                Optional<JoinedDocument> first = Optional.empty();
                for (long offset = committed.offset(); first.isEmpty(); offset++) {
                    first = joiner.add(partition.get((int) offset));
                }
                documents.add(describe(first.get()));
                committed = joiner.progress().toOffset();
            }
        }

        assertThat(documents).containsExactly("p=plain", "b=b1b2", "a=a1a2a3", "q=last", "c=c1c2");
        assertThat(spool).isEmptyDirectory();
    }

    @Test
    void gapIsReportedOnceForTheWholeDocument() throws Exception {
        chunk("a", "1/4", "1", "1234");
        chunk("a", "3/4", "3", "1234");
        chunk("a", "4/4", "4", "1234");
        chunk("b", "2/2", "2", "12");
        assertThat(joinAll()).containsExactly("a: chunk.missing", "b: chunk.missing");
    }

    @Test
    void wrongChecksumIsDamage() throws Exception {
        chunk("a", "1/1", "sent", "meant");
        assertThat(joinAll()).containsExactly("a: chunk.checksum");
    }

    @Test
    void invalidChunkHeaderIsDamage() throws Exception {
        for (String chunkHeader : List.of("0/2", "3/2", "one", "1/99999999999999999999")) {
            chunk("a", chunkHeader, "x", "x");
        }
        assertThat(joinAll()).hasSize(4).containsOnly("a: chunk.header");
    }

    @Test
    void repeatedChunkAndRestartedDocumentDoNoHarm() throws Exception {
        for (String number : List.of("1", "2", "1", "2", "2", "3")) {
            chunk("a", number + "/3", number, "123");
        }
        assertThat(joinAll()).containsExactly("a=123");
    }

    @Test
    void recordWithoutKeyOrValueIsAnEmptyDocumentNamedByItsOffset() throws Exception {
        partition.add(new ConsumerRecord<>("step.in", 0, 0, null, null));
        assertThat(joinAll()).containsExactly("step.in-0-0=");
    }

    @Test
    void plainRecordKeepsItsIdWhenReadAgainAndEqualContentGetsAnother() throws Exception {
        plain("a", "same");
        plain("a", "same");
        List<String> ids = new ArrayList<>();
        for (int offset : new int[] {0, 0, 1}) {
            ids.add(new ChunkJoiner(spool, PartitionProgress.START)
                    .add(partition.get(offset))
                    .orElseThrow()
                    .id());
        }
        assertThat(ids.get(0)).isEqualTo(ids.get(1)).isNotEqualTo(ids.get(2));
    }

    @Test
    void oldestOfTooManyOpenDocumentsIsAbandoned() throws Exception {
        for (int i = 0; i <= ChunkJoiner.MAX_OPEN_DOCUMENTS; i++) {
            chunk("d" + i, "1/2", "1", "12");
        }
        assertThat(joinAll()).containsExactly("d0: chunk.unfinished");
    }

    private List<String> joinAll() throws IOException {
        List<String> documents = new ArrayList<>();
        try (ChunkJoiner joiner = new ChunkJoiner(spool, PartitionProgress.START)) {
            for (ConsumerRecord<byte[], byte[]> record : partition) {
                Optional<JoinedDocument> ended = joiner.add(record).or(() -> joiner.abandon(open -> false));
                if (ended.isPresent()) {
                    documents.add(describe(ended.get()));
                }
            }
        }
        return documents;
    }

    private static String describe(JoinedDocument document) throws IOException {
        try (document) {
            return document.damage() == null
                    ? document.name() + "=" + Files.readString(document.file())
                    : document.name() + ": " + document.damage().code();
        }
    }

    private void plain(String name, String value) {
        partition.add(
                new ConsumerRecord<>("step.in", 0, partition.size(), name.getBytes(UTF_8), value.getBytes(UTF_8)));
    }

    private void chunk(String name, String chunkHeader, String value, String document) throws Exception {
        plain(name, value);
        partition
                .get(partition.size() - 1)
                .headers()
                .add("step.id", name.getBytes(UTF_8))
                .add("step.chunk", chunkHeader.getBytes(UTF_8))
                .add("step.sha256", TestBroker.sha256(document.getBytes(UTF_8)).getBytes(UTF_8));
    }
}
