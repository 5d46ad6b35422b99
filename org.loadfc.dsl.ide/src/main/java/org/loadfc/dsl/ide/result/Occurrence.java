package org.loadfc.dsl.ide.result;

/** A place where a name is declared or used. */
public record Occurrence(Location location, boolean declaration) {}
