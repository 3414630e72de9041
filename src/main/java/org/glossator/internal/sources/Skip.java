package org.glossator.internal.sources;

/** A damaged entry that an import left out. */
public record Skip(String place, String cause) {}
