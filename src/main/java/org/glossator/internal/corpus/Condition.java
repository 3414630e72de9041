package org.glossator.internal.corpus;

import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** What a query asks of one token. */
sealed interface Condition {
    /** The places of the tokens that meet it, in a set that the caller may change. */
    FixedBitSet places(Segment segment) throws IOException;

    record Any() implements Condition {
        @Override
        public FixedBitSet places(Segment segment) {
            return segment.allTokens();
        }
    }

    record Has(Field field, Values values) implements Condition {
        @Override
        public FixedBitSet places(Segment segment) throws IOException {
            return segment.places(this);
        }
    }

    record Not(Condition condition) implements Condition {
        @Override
        public FixedBitSet places(Segment segment) throws IOException {
            FixedBitSet places = condition.places(segment);
            places.xor(segment.allTokens());
            return places;
        }
    }

    record And(Condition left, Condition right) implements Condition {
        @Override
        public FixedBitSet places(Segment segment) throws IOException {
            FixedBitSet places = left.places(segment);
            places.and(right.places(segment));
            return places;
        }
    }

    record Or(Condition left, Condition right) implements Condition {
        @Override
        public FixedBitSet places(Segment segment) throws IOException {
            FixedBitSet places = left.places(segment);
            places.or(right.places(segment));
            return places;
        }
    }
}
