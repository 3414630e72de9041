package org.glossator.internal.features.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.VersionedJson;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;

/** The browser extensions that may add to the saved words. The home holds only the hashes of their keys. */
public record Pairings(Home home) {
    private static final int MOST = 100;
    private static final int LARGEST_FILE_MB = 1;

    /** One extension, whose id is the SHA-256 of its key, in hexadecimal. */
    public record Pairing(String id, String name, String since) {
        public Pairing {
            if (!VersionedJson.required(id, "id").matches("[0-9a-f]{64}")) {
                throw Problem.badCall("the id must be the SHA-256 of a key, as 64 small hexadecimal digits");
            }
            if (!VersionedJson.required(name, "name").matches("[\\p{L}\\p{N} .-]{1,40}")) {
                throw Problem.badCall("the name must be 1 to 40 letters, digits, spaces, dots or hyphens");
            }
        }
    }

    record Stored(int version, List<Pairing> pairings) {
        Stored {
            VersionedJson.required(pairings, "pairings");
        }
    }

    /** Oldest first. */
    public List<Pairing> list() {
        return Disk.parse(
                home.pairings(),
                LARGEST_FILE_MB,
                json -> json.length == 0
                        ? List.of()
                        : VersionedJson.read(json, Stored.class, "it").pairings());
    }

    public boolean accepts(String key) {
        String id = Disk.sha256(key.getBytes(UTF_8));
        return list().stream().anyMatch(pairing -> pairing.id().equals(id));
    }

    public Pairing add(String id, String name) {
        Pairing pairing =
                new Pairing(id, name, LocalDate.now(ZoneId.systemDefault()).toString());
        change(pairings -> {
            pairings.removeIf(other -> other.id().equals(id));
            if (pairings.size() >= MOST) {
                throw Problem.badCall(MOST + " extensions are paired already; unpair one first");
            }
            pairings.add(pairing);
        });
        return pairing;
    }

    public void remove(String id) {
        change(pairings -> {
            if (!pairings.removeIf(pairing -> pairing.id().equals(id))) {
                throw Problem.notFound("no paired extension has the id '" + id + "'");
            }
        });
    }

    @SuppressWarnings("try")
    private void change(Consumer<List<Pairing>> change) {
        try (Closeable unused = home.lockSavedWords()) {
            List<Pairing> pairings = new ArrayList<>(list());
            change.accept(pairings);
            Disk.write(VersionedJson.write(new Stored(VersionedJson.VERSION, pairings)), home.pairings());
        } catch (IOException e) {
            throw Problem.failure("cannot write " + home.pairings() + ": " + Causes.of(e), e);
        }
    }
}
