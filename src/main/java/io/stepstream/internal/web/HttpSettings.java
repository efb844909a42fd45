package io.stepstream.internal.web;

import io.stepstream.internal.view.spi.View;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens, and what it lets in. An {@link IllegalArgumentException} says what cannot be.
 *
 * @param port null for the usual one or, where that is taken, a free one
 * @param maxBodyBytes in bytes
 * @param maxUploads how many requests with a document may be at work
 * @param views the views that it serves
 */
public record HttpSettings(
        InetAddress host,
        @Nullable Integer port,
        @Nullable String token,
        long maxBodyBytes,
        int maxUploads,
        List<View<?>> views) {
    public static final int DEFAULT_PORT = 8080;

    public HttpSettings {
        if (token == null && !host.isLoopbackAddress()) {
            throw new IllegalArgumentException("other machines can reach " + host.getHostAddress()
                    + ", so it needs a token: set STEPSTREAM_HTTP_TOKEN, or --http-token");
        } else if (token != null && !token.matches("[!-~]+")) {
            throw new IllegalArgumentException("a token has only visible ASCII characters, and at least one");
        } else if (port != null && (port < 0 || port > 65_535)) {
            throw new IllegalArgumentException("--http-port is " + port + ", but a port is between 0 and 65535");
        } else if (maxBodyBytes < 1 || maxUploads < 1) {
            throw new IllegalArgumentException("--http-max-mb and --http-max-requests must be at least 1");
        }
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return host.getHostAddress() + (port == null ? "" : ":" + port);
    }
}
