package org.glossator.internal.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.catalogue.Listing;
import org.glossator.internal.sources.imports.Arrangement;
import org.glossator.internal.sources.imports.Importer;
import org.glossator.internal.sources.imports.Manifest;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A language's sources as the user manages them. Whoever changes them holds {@link Home#lock} on the language. */
public final class SourceList {
    private static final String BEFORE = Manifest.NAME + ".before";

    private final String language;
    private final Path folder;
    private final Function<Manifest, List<Listing>> listings;
    private @Nullable Manifest draft;

    /** One source; {@code entries} is known for imports only. */
    public record Item(
            Source.Credit credit, String format, boolean imported, boolean enabled, @Nullable Long entries) {}

    SourceList(String language, Path folder, Function<Manifest, List<Listing>> listings) {
        this.language = language;
        this.folder = folder;
        this.listings = listings;
    }

    public List<Item> items() {
        if (Manifest.bytes(folder).isEmpty()) {
            throw Problem.notFound("this home has no language '" + language + "'");
        }
        Manifest manifest = manifest();
        List<String> off = manifest.arrangement().off();
        List<Item> items = new ArrayList<>();
        for (Manifest.Import own : manifest.imports()) {
            items.add(new Item(own.credit(), own.format(), true, !off.contains(own.id()), own.entries()));
        }
        for (Listing listing : listings.apply(manifest)) {
            items.add(new Item(listing.credit(), listing.reader(), false, !off.contains(listing.id()), null));
        }
        return manifest.arrangement().arranged(items, item -> item.credit().id());
    }

    public Item item(String id) {
        return items().stream()
                .filter(item -> item.credit().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(language + " has no source '" + id + "'; it has "
                        + (ids().isEmpty() ? "none" : String.join(", ", ids()))));
    }

    private List<String> ids() {
        return items().stream().map(item -> item.credit().id()).toList();
    }

    public void enable(String id, boolean on) throws IOException {
        item(id);
        rearrange(now -> now.switched(id, on));
    }

    /** The first position is 0, and any past the end is the last. */
    public void move(String id, int position) throws IOException {
        List<String> ids = new ArrayList<>(ids());
        ids.remove(id);
        ids.add(Math.min(position, ids.size()), id);
        putFirst(ids);
    }

    public void putFirst(List<String> first) throws IOException {
        first.forEach(this::item);
        List<String> order =
                Stream.concat(first.stream(), ids().stream()).distinct().toList();
        if (!order.equals(ids())) {
            rearrange(now -> now.ordered(order));
        }
    }

    public void remove(String id) throws IOException {
        boolean imported = item(id).imported();
        Manifest manifest = manifest();
        keep(manifest.without(id).with(manifest.arrangement().removing(id, imported)));
    }

    private void rearrange(UnaryOperator<Arrangement> change) throws IOException {
        Manifest manifest = manifest();
        keep(manifest.with(change.apply(manifest.arrangement())));
    }

    private Manifest manifest() {
        return draft != null ? draft : Manifest.read(folder);
    }

    void keep(Manifest changed) throws IOException {
        if (draft != null) {
            draft = changed;
        } else {
            changed.write(folder);
        }
    }

    /** Makes several changes with one write, so that a crash cannot part them. */
    public void atOnce(IOConsumer<SourceList> changes) throws IOException {
        draft = Manifest.read(folder);
        try {
            changes.accept(this);
            manifest().write(folder);
        } finally {
            draft = null;
        }
    }

    /** Runs a change and whatever must succeed with it; if that fails, the sources are as they were before. */
    public void allOrNothing(IORunnable change) throws IOException {
        Path manifest = folder.resolve(Manifest.NAME);
        try {
            if (Files.exists(manifest)) {
                // Written now, since on a full disk only a renaming can undo the change.
                Disk.copy(manifest, folder.resolve(BEFORE));
                undoUnlessDone(change, () -> Disk.rename(folder.resolve(BEFORE), manifest));
            } else {
                undoUnlessDone(change, () -> Files.deleteIfExists(manifest));
            }
        } finally {
            sweep();
        }
    }

    private static void undoUnlessDone(IORunnable change, IORunnable undo) throws IOException {
        boolean done = false;
        try {
            change.run();
            done = true;
        } finally {
            if (!done) {
                undo.run();
            }
        }
    }

    /** Deletes what an undone or killed change left. What cannot be deleted now goes with the next change. */
    public void sweep() {
        IOUtils.closeWhileHandlingException(new Importer(folder)::sweep);
        IOUtils.deleteFilesIgnoringExceptions(
                folder.resolve(BEFORE), folder.resolve(BEFORE + Disk.PART), folder.resolve(Manifest.NAME + Disk.PART));
    }
}
