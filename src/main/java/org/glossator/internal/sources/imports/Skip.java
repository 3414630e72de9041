package org.glossator.internal.sources.imports;

/** A damaged entry that an import left out. */
public record Skip(String place, String cause) {}
