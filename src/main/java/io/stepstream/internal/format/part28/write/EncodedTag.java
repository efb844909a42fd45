package io.stepstream.internal.format.part28.write;

import java.nio.charset.StandardCharsets;

/** An element's start and end tags, encoded once as UTF-8. */
final class EncodedTag {
    /** The start tag without its closing bracket, so that attributes can follow. */
    final byte[] open;

    final byte[] close;

    EncodedTag(String name) {
        this.open = bytes("<" + name);
        this.close = bytes("</" + name + ">");
    }

    static byte[] bytes(String markup) {
        return markup.getBytes(StandardCharsets.UTF_8);
    }
}
