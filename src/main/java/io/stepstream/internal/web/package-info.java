/** Serves the HTTP API and the web page that uses it. */
@NullMarked
package io.stepstream.internal.web;

import org.jspecify.annotations.NullMarked;
