package io.stepstream.internal.web;

import io.stepstream.internal.view.spi.View;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The address, the token and the limits of the HTTP server. For invalid settings, the constructor throws an
 * {@link IllegalArgumentException} whose message is for the user.
 *
 * @param port null for the default port or, if that is in use, a free one
 * @param maxUploads how many requests with a document may be in progress at the same time
 * @param views the views to serve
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

    /** Returns only the address, so that the token never reaches a log or a message. */
    @Override
    public String toString() {
        return host.getHostAddress() + (port == null ? "" : ":" + port);
    }
}
