package io.stepstream.internal.batch;

import java.io.IOException;

/** Receives the progress and the results of a batch. */
public interface BatchListener {
    /** Called when one more input has been processed, on any thread and in any order. */
    void onProgress();

    /** Called for each input in the order of the inputs, on the thread that runs the batch. */
    void onResult(FileResult result) throws IOException;
}
