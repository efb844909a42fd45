package io.stepstream.cli;

import io.stepstream.internal.view.spi.View;
import io.stepstream.internal.web.HttpSettings;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the HTTP server. */
final class HttpOptions {
    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "The port of the page and the HTTP API; 0 for any. Default: " + HttpSettings.DEFAULT_PORT
                    + ", or a free one; with --once, none.")
    private @Nullable Integer port;

    @Option(
            names = "--http-host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Any but loopback needs a token. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--http-token",
            paramLabel = "TEXT",
            description = "What requests must have as 'Authorization: Bearer TEXT'. Other users of the machine can see"
                    + " a command line, so prefer STEPSTREAM_HTTP_TOKEN.")
    private @Nullable String token;

    @Option(names = "--http-max-mb", paramLabel = "N", description = "The largest body, in megabytes. Default: 2000.")
    private int megabytes = 2000;

    @Option(
            names = "--http-max-requests",
            paramLabel = "N",
            description = "How many requests with a document may be at work. Default: 8.")
    private int requests = 8;

    /** Returns the server's settings, or null for no server: {@code --once} starts one only if a port is given. */
    @Nullable
    HttpSettings settings(boolean once, List<View<?>> views) {
        if (once && port == null) {
            return null;
        }
        try {
            return new HttpSettings(
                    InetAddress.getAllByName(host)[0], port, token, megabytes * 1_000_000L, requests, views);
        } catch (UnknownHostException e) {
            throw new UsageException("--http-host: there is no address for " + host);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
