package io.stepstream.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The floor: each statement's tokens as a JSON list of strings, with no names, no grammar and no checks. */
final class BareScan {
    private BareScan() {}

    /** IN OUT. Prints the number of statements. */
    public static void main(String[] arguments) throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of(arguments[0]));
        long statements = 0;
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newOutputStream(Path.of(arguments[1])))) {
            json.writeStartArray();
            for (int start = 0, at = 0; at < bytes.length; at++) {
                byte b = bytes[at];
                if (b == '\'') {
                    do {
                        at++;
                    } while (at < bytes.length && bytes[at] != '\'');
                } else if (b <= ' ' || b == ',' || b == '(' || b == ')' || b == '=' || b == ';') {
                    if (at > start) {
                        json.writeUTF8String(bytes, start, at - start);
                    }
                    if (b == ';') {
                        json.writeEndArray();
                        json.writeStartArray();
                        statements++;
                    }
                    start = at + 1;
                }
            }
        }
        System.out.println(statements);
    }
}
