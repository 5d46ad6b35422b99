package org.loadfc.dsl.ide.result;

/** A stretch of several lines: a block from brace to brace, or comments. */
public record Fold(Region region, boolean comment) {}
