/** The findings of a report, and the exception for a faulty schema. */
@NullMarked
package io.stepstream.diagnostic;

import org.jspecify.annotations.NullMarked;
