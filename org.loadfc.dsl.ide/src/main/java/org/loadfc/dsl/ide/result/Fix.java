package org.loadfc.dsl.ide.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A change that mends what a marker says. It may lie in an imported file. */
public record Fix(String title, Marker marker, Map<Path, List<Edit>> edits) {}
