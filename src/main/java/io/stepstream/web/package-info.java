/**
 * HTTP: the server, the checks that each request passes before its route, and the {@code web:} steps that answer it.
 * Internal.
 */
@NullMarked
package io.stepstream.web;

import org.jspecify.annotations.NullMarked;
