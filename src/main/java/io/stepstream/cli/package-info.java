/**
 * The command line. Each command parses its options and calls the library. Internal: the commands and flags are the
 * contract, and the classes are not.
 */
@NullMarked
package io.stepstream.cli;

import org.jspecify.annotations.NullMarked;
