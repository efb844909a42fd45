/** Serves the HTTP API and the page. */
@NullMarked
package io.stepstream.internal.web;

import org.jspecify.annotations.NullMarked;
