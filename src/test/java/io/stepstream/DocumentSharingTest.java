package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Tests a document that several threads use, and that is large enough to be spooled to a temporary file. */
@Timeout(120)
class DocumentSharingTest {
    private static final int INSTANCES = 150_000;
    private static final byte[] LARGE = Documents.part21(IntStream.rangeClosed(1, INSTANCES)
                    .mapToObj(id -> "#" + id + "=CARTESIAN_POINT('a name that takes room',(" + id + ".,0.25,1.));")
                    .toArray(String[]::new))
            .getBytes(UTF_8);

    private static Document open() throws IOException {
        return Stepstream.create().withCheck(Check.SYNTAX).open(new ByteArrayInputStream(LARGE), "large");
    }

    @Test
    void interruptedThreadFailsAndTheOthersContinue() throws Exception {
        try (Document document = open()) {
            Thread.currentThread().interrupt();
            Throwable failure = catchThrowable(() -> document.instances().count());
            assertThat(Thread.interrupted()).isTrue();

            assertThat(failure).hasCauseInstanceOf(InterruptedIOException.class);
            assertThat(document.instances().count()).isEqualTo(INSTANCES);
        }
    }

    @Test
    void interruptsDuringReadsDoNotHarmTheOtherThreads() throws Exception {
        try (Document document = open()) {
            AtomicBoolean done = new AtomicBoolean();
            Thread reader = new Thread(() -> {
                while (!done.get()) {
                    Thread.interrupted();
                    var unused = catchThrowable(() -> document.instances().findFirst());
                }
            });
            reader.start();
            // The reader spends most of its time on the first block, so some interrupts arrive during a read.
            for (int i = 0; i < 2_000; i++) {
                reader.interrupt();
                LockSupport.parkNanos(50_000);
            }
            done.set(true);
            reader.join();

            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.write(Format.P21, out);
            assertThat(out.toByteArray()).isEqualTo(LARGE);
        }
    }

    @Test
    void instancesOfAClosedDocumentThrowIllegalStateException() throws IOException {
        Document document = open();
        Stream<EntityInstance> unused = document.instances();
        Iterator<EntityInstance> begun = document.instances().iterator();
        begun.next();

        document.close();

        assertThatIllegalStateException().isThrownBy(unused::toList).withMessage("large is closed");
        assertThatIllegalStateException().isThrownBy(begun::next).withMessage("large is closed");
        assertThatIllegalStateException().isThrownBy(document::instances).withMessage("large is closed");
    }

    @Test
    void writeThatHasBegunFinishesAfterClose() throws IOException {
        Document document = open();
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        document.write(Format.P21, new FilterOutputStream(written) {
            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                document.close();
                out.write(bytes, start, length);
            }
        });

        assertThat(written.toByteArray()).isEqualTo(LARGE);
    }
}
