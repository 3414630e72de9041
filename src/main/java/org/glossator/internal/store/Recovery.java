package org.glossator.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;

/** Tells a fault that damaged files caused from any other, by checking the files once something has gone wrong. */
public final class Recovery {
    private Recovery() {}

    /**
     * Does the work, and once more if it fails and damage is found.
     *
     * @param findDamage takes what is damaged out of use, so that it is built again, and says whether there was any
     */
    public static <T> T attempt(Supplier<T> work, BooleanSupplier findDamage, Supplier<T> again) {
        try {
            return work.get();
        } catch (RuntimeException | InternalError fault) {
            // An InternalError is how a mapped file fails that was cut short.
            if (!mayBeDamage(fault) || !TimeBudget.exempt(findDamage::getAsBoolean)) {
                throw fault;
            }
        }
        return again.get();
    }

    private static boolean mayBeDamage(Throwable fault) {
        if (fault instanceof Problem) {
            return fault.getCause() instanceof IOException || fault.getCause() instanceof UncheckedIOException;
        }
        return !(fault instanceof TimeBudget.Spent);
    }

    /** For work that cannot begin again, since it has read or written part of a stream. */
    public static Problem brokenOff(String what) {
        return Problem.notReady(what + " was damaged and has been built again; try once more");
    }
}
