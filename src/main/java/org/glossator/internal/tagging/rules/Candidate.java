package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One reading of one token in the search, with the rules that may still apply to it, depending on the path. */
final class Candidate {
    private final RuleFile file;
    private final Profile profile;
    /** The numbers of those rules, as the words of a bit set. */
    private final long[] live;

    private Candidate(RuleFile file, Profile profile, BitSet live) {
        this.file = file;
        this.profile = profile;
        this.live = Arrays.copyOf(live.toLongArray(), file.words());
    }

    /** One for each of the token's readings. A condition on the neighbours is tried once for them all, if it can be. */
    static List<Candidate> of(RuleFile file, Sentence sentence, int at, List<Profile> profiles) {
        BitSet tried = new BitSet();
        BitSet fits = new BitSet();
        List<Candidate> candidates = new ArrayList<>();
        for (Profile profile : profiles) {
            BitSet live = new BitSet(file.lines().size());
            live.or(profile.targets());
            for (int line = live.nextSetBit(0); line >= 0; line = live.nextSetBit(line + 1)) {
                Rule rule = file.lines().get(line);
                if (rule.action().prepares()) {
                    live.clear(line);
                } else if (!rule.conditions().isEmpty()) {
                    if (!tried.get(line) || rule.comparesTarget()) {
                        tried.set(line);
                        fits.set(
                                line,
                                rule.contextFits(
                                        sentence, at, sentence.readings(at).get(candidates.size())));
                    }
                    live.set(line, fits.get(line));
                }
            }
            candidates.add(new Candidate(file, profile, live));
        }
        return candidates;
    }

    /** The log odds that the rules add when it follows a path with this memory. */
    double weight(Memory memory) {
        double sum = 0;
        for (int word = 0; word < live.length; word++) {
            for (long left = live[word] & memory.weighing()[word]; left != 0; left &= left - 1) {
                Rule rule = line(word, left);
                sum += applies(rule, memory) ? rule.weight() : 0;
            }
        }
        return sum;
    }

    List<Rule> firing(Memory memory) {
        List<Rule> firing = new ArrayList<>();
        for (int word = 0; word < live.length; word++) {
            for (long left = live[word] & memory.weighing()[word]; left != 0; left &= left - 1) {
                if (applies(line(word, left), memory)) {
                    firing.add(line(word, left));
                }
            }
        }
        return firing;
    }

    /** Writes the registers as they are after it; for each, the first line that applies decides. */
    void move(Memory memory, Profile.Held[] after) {
        System.arraycopy(memory.registers(), 0, after, 0, after.length);
        int decided = 0;
        for (int word = 0; word < live.length; word++) {
            for (long left = live[word] & memory.moving()[word]; left != 0; left &= left - 1) {
                Rule rule = line(word, left);
                int register = rule.register();
                if ((decided >>> register & 1) == 0 && applies(rule, memory)) {
                    decided |= 1 << register;
                    after[register] = switch (rule.action()) {
                        case HOLD -> profile.held().get(register);
                        case CLEAR -> Profile.Held.NOTHING;
                        default -> after[register];
                    };
                }
            }
        }
    }

    private Rule line(int word, long bits) {
        return file.lines().get(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
    }

    /** The memory has answered all but the comparisons with this reading. */
    private boolean applies(Rule rule, Memory memory) {
        List<Recall> recalls = rule.recalls();
        for (int i = 0; i < recalls.size(); i++) {
            Recall recall = recalls.get(i);
            if (recall.compared() != 0 && !recall.holds(memory.registers(), profile.values())) {
                return false;
            }
        }
        return true;
    }
}
