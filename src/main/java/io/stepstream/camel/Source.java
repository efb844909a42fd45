package io.stepstream.camel;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.camel.Exchange;

/** One way in. It lets go of an input only when its route has ended well; after an exception the input comes again. */
interface Source extends Closeable {
    enum State {
        /** More may be ready at once. */
        BUSY,
        /** Nothing is ready now. */
        IDLE,
        /** Nothing more is to come. */
        DRAINED
    }

    /** The steps behind a {@code from}. */
    interface Route {
        /** Runs a new exchange through them, and returns the exception that it ended with, if any. */
        Optional<Exception> run(Consumer<Exchange> filling);
    }

    /** Takes at most one input through the route. */
    State advance(Route route) throws IOException;

    /** Whether it has yet to get past the input at which it last failed, so that a good step proves nothing. */
    default boolean isCatchingUp() throws IOException {
        return false;
    }

    @Override
    default void close() throws IOException {}
}
