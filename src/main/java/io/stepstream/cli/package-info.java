/**
 * The commands, which parse their options and print results. The commands and their flags are API; the classes are
 * not.
 */
@NullMarked
package io.stepstream.cli;

import org.jspecify.annotations.NullMarked;
