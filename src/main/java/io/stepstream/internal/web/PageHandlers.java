package io.stepstream.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.UUID;

/** Serves the web page, which is assembled from resources. */
final class PageHandlers {
    private PageHandlers() {}

    /** Returns the page as one file. Its content security policy blocks other resources and all other scripts. */
    static Response page(RequestScope scope) throws IOException {
        String nonce = UUID.randomUUID().toString();
        String html = resource("page.html")
                .replace("<style></style>", "<style>\n" + resource("page.css") + "</style>")
                .replace("<script></script>", "<script nonce=\"" + nonce + "\">\n" + resource("page.js") + "</script>");
        return new Response(200, "text/html; charset=utf-8", html.getBytes(UTF_8))
                .with(
                        "Content-Security-Policy",
                        "default-src 'none'; script-src 'nonce-" + nonce
                                + "'; style-src 'unsafe-inline'; img-src data:;"
                                + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageHandlers.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
