package org.glossator.internal.expansion.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.glossator.internal.expansion.Generator;
import org.glossator.internal.expansion.NewWord;

/** The likeliest strings of a letter trigram model, which knows no morphology. */
final class TrigramBaseline implements Generator {
    /** Bounds the search where a text's words are so long that few paths end. */
    private static final int MOST_STEPS = 6_000_000;

    private record Path(String text, long context, double spent, int rank, double cost) {}

    @Override
    public List<NewWord> generate(List<String> tokens, int top) {
        Set<String> seen = new HashSet<>(tokens);
        Trigrams trigrams = new Trigrams(seen);
        PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingDouble(Path::cost));
        offer(queue, trigrams, "", Trigrams.START, 0, 0);
        List<NewWord> words = new ArrayList<>();
        for (int taken = 0; taken < MOST_STEPS && words.size() < top && !queue.isEmpty(); taken++) {
            Path path = queue.remove();
            offer(queue, trigrams, path.text(), path.context(), path.spent(), path.rank() + 1);
            int letter = trigrams.steps(path.context()).get(path.rank()).letter();
            if (letter != Trigrams.EDGE) {
                String text = path.text() + Character.toString(letter);
                offer(queue, trigrams, text, Trigrams.after(path.context(), letter), path.cost(), 0);
            } else if (!seen.contains(path.text())) {
                words.add(new NewWord(path.text(), -path.cost()));
            }
        }
        return words;
    }

    private static void offer(
            PriorityQueue<Path> queue, Trigrams trigrams, String text, long context, double spent, int rank) {
        List<Trigrams.Step> steps = trigrams.steps(context);
        if (rank < steps.size()) {
            queue.add(new Path(text, context, spent, rank, spent + steps.get(rank).cost()));
        }
    }
}
