package org.glossator.internal.tagging.rules;

import java.util.Arrays;

/** A path's registers, with the lines that they allow to apply to its next token. None of it may be changed. */
final class Memory {
    private final Profile.Held[] registers;
    private final long[] weighing;
    private final long[] moving;

    Memory(RuleFile file, Profile.Held[] registers) {
        this.registers = registers;
        weighing = Arrays.copyOf(file.weighing(), file.words());
        moving = Arrays.copyOf(file.moving(), file.words());
        for (Register register : file.registers()) {
            long[] barred = register.barred(registers[register.number()].passed(), file.lines());
            for (int word = 0; word < barred.length; word++) {
                weighing[word] &= ~barred[word];
                moving[word] &= ~barred[word];
            }
        }
    }

    Profile.Held[] registers() {
        return registers;
    }

    /** The numbers of the rules that weigh, as the words of a bit set. */
    long[] weighing() {
        return weighing;
    }

    /** Likewise, of the lines that move registers. */
    long[] moving() {
        return moving;
    }
}
