/**
 * Reads, validates and converts STEP (ISO 10303) documents. Start at {@link io.stepstream.Stepstream}.
 *
 * <p>A STEP document is a header and a list of numbered <em>instances</em>, which refer to each other by number. It
 * declares a <em>schema</em>, written in the language EXPRESS, which defines <em>entities</em> (much like classes),
 * their attributes and their rules. A <em>dictionary</em> is a schema in compiled form.
 */
@NullMarked
package io.stepstream;

import org.jspecify.annotations.NullMarked;
