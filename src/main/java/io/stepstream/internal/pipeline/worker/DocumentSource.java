package io.stepstream.internal.pipeline.worker;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One way in. It lets go of an input only when its route has ended well; after an exception the input comes again. */
public interface DocumentSource extends Closeable {
    enum State {
        /** More may be ready at once. */
        BUSY,
        /** Nothing is ready now. */
        IDLE,
        /** Nothing more is to come. */
        DRAINED
    }

    /** The steps that follow a {@code from}. Each method returns the exception that they ended with, if any. */
    interface Route {
        /** Runs a whole document through the steps. */
        Optional<Exception> run(Delivery delivery, Path original);

        /** Runs a message with this body through the steps, one of which makes a document of it. */
        Optional<Exception> run(Object body);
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
