package dev.twinmark;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Recognises an application's own inline syntax, such as mentions: see {@link Markdown.Builder#inlineSyntax}. */
@FunctionalInterface
public interface InlineSyntax {
    /**
     * Tries the syntax at an occurrence of its trigger. Parsing stays linear only if this looks a bounded way ahead
     * when it fails.
     *
     * @param text the whole source text of the paragraph, heading or cell; valid during this call only
     * @param offset the place of the trigger in that text
     * @return the match, or null if the syntax is not there
     */
    @Nullable
    Match match(CharSequence text, int offset);

    /** The characters that a syntax took, and what they mean. */
    final class Match {
        private final int length;
        private final Inline node;

        private Match(int length, Inline node) {
            this.length = length;
            this.node = node;
        }

        /**
         * Makes a match.
         *
         * @param length the number of characters taken, the trigger included
         * @param node what they mean; it is given their span
         * @return the match
         */
        public static Match of(int length, Inline node) {
            Checks.atLeast("The length of a match", length, 1);
            return new Match(length, Objects.requireNonNull(node));
        }

        /** {@return the number of characters taken} */
        public int length() {
            return length;
        }

        /** {@return what they mean} */
        public Inline node() {
            return node;
        }
    }
}
