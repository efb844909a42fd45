/**
 * Trials of the pipeline from outside, on real processes: under kills, over a long run, and for speed. They talk to it
 * through folders and plain Kafka clients alone. The scripts in bench/ start them, and docs/testing.md describes them.
 */
package io.stepstream.trials;
