/**
 * What every format is read into and written from: the header, instances with their packed values, and the store
 * that holds a document outside the heap. Internal, but for {@code Value}, which {@link io.stepstream} hands out.
 */
@NullMarked
package io.stepstream.model;

import org.jspecify.annotations.NullMarked;
