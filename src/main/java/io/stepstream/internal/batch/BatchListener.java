package io.stepstream.internal.batch;

import java.io.IOException;

/** Hears how a batch goes. */
public interface BatchListener {
    /** One more input has ended. This comes from any thread, in any order. */
    void onProgress();

    /** This comes for each input in the order of the inputs, on the thread that runs the batch. */
    void onResult(FileResult result) throws IOException;
}
