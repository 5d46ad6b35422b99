/**
 * The public API of loadfc. An application calls the classes that are generated from its {@code
 * .fuzzy} files, gives them a {@link org.loadfc.runtime.api.Source} of data, and gets the other
 * types here as results. Those whose names end in {@code Binding} are for generated code alone.
 */
@NullMarked
package org.loadfc.runtime.api;

import org.jspecify.annotations.NullMarked;
