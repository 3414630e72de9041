package org.glossator.internal.languages;

/** How closely a layer is looked at before the next generation takes it over. */
public enum Scrutiny {
    /** Its files are read only if their modification times say that something wrote to them. */
    TIMES,
    /** All its files are checked against their checksums. */
    CHECKSUMS,
    /** As that, and it is built again if one of its sources could not be had. */
    SOURCES
}
