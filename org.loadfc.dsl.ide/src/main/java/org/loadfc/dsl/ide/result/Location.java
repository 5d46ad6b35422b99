package org.loadfc.dsl.ide.result;

import java.nio.file.Path;

/** A stretch of a file. */
public record Location(Path file, Region region) {}
