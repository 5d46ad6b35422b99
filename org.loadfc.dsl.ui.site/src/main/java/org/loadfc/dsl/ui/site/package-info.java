/** Build machinery for the plug-in's update site. */
@NullMarked
package org.loadfc.dsl.ui.site;

import org.jspecify.annotations.NullMarked;
