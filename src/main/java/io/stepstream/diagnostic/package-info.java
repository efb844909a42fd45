/** The findings of a report, and the exception for an invalid schema. */
@NullMarked
package io.stepstream.diagnostic;

import org.jspecify.annotations.NullMarked;
