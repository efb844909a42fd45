package io.stepstream.internal.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ByteOutputTest {
    @Test
    void numbersOfEveryLengthAreWrittenInDecimal() throws IOException {
        long[] numbers = Stream.of(
                        LongStream.iterate(1, power -> power * 10)
                                .limit(19)
                                .flatMap(power -> LongStream.of(power - 1, power, Long.MAX_VALUE / power)),
                        LongStream.range(0, 10_000).flatMap(n -> LongStream.of(n * 10_000, n * 10_000 + 9_999, n)),
                        new Random(1).longs(10_000, 0, 100_000_000))
                .flatMapToLong(some -> some)
                .toArray();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteOutput out = new ByteOutput(bytes);
        for (long number : numbers) {
            out.writeDecimal(number);
            out.write(' ');
        }
        out.flush();
        assertThat(bytes.toString(US_ASCII))
                .isEqualTo(LongStream.of(numbers).mapToObj(n -> n + " ").collect(Collectors.joining()));
    }
}
