package org.loadfc.runtime.fleet;

import java.nio.file.Path;
import java.util.Map;
import org.loadfc.runtime.data.cells.Setting;
import org.loadfc.runtime.data.layout.Header;

/**
 * What the rows of one table leave behind when they are sorted by series.
 *
 * @param block the name of the data block
 * @param file what the block names, which may be a pattern
 * @param name what messages call this table
 */
public record Heading(
    String block,
    Path file,
    String name,
    Header header,
    int usualWidth,
    Map<Setting, String> form) {}
