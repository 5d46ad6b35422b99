/** What the services answer. Offsets count the UTF-16 characters of a file's text, from 0. */
@Internal
@NullMarked
package org.loadfc.dsl.ide.result;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
