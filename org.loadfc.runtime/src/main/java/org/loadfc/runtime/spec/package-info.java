/** What a {@code .fuzzy} file says, as immutable records. Imports and inheritance are resolved. */
@Internal
@NullMarked
package org.loadfc.runtime.spec;

import org.jspecify.annotations.NullMarked;
import org.loadfc.runtime.Internal;
