package org.loadfc.dsl.ide.result;

import org.loadfc.runtime.problem.Problem;

/** An error, a warning or a note. */
public record Marker(Region region, Problem.Severity severity, String message) {}
