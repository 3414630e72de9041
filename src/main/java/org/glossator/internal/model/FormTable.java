package org.glossator.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/** Some forms of a word as a grammar book lays them out. */
public record FormTable(String title, List<String> columns, List<Row> rows) {
    /** It has the variants of one cell for each column. */
    public record Row(String label, List<List<Variant>> cells) {}

    /**
     * One way to fill a cell.
     *
     * @param form with its stress, and with any article, auxiliary or particle
     * @param marked whether it holds the form that was asked for
     */
    public record Variant(String form, @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean marked) {}
}
