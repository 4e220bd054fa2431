package dev.twinmark.differential.subject;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** What a subject made of one document. */
public sealed interface Outcome {

    /** The HTML, or else what went wrong. */
    String text();

    /** The subject answered. */
    record Html(String text) implements Outcome {}

    /** The subject gave no usable answer; {@code text} says what happened instead. */
    record Failure(Kind kind, String text) implements Outcome {

        public static Failure hang(Duration timeout) {
            String seconds = BigDecimal.valueOf(timeout.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            return new Failure(Kind.HANG, "no answer within " + seconds + " s");
        }

        static Failure flood(int limit) {
            return new Failure(Kind.FLOOD, "more than " + (limit >> 20) + " MiB of output");
        }
    }

    /** The ways to fail. */
    enum Kind {
        /** No answer in time. */
        HANG,
        /** An exit status other than 0, an exception, or an {@code error} line. */
        CRASH,
        /** Far more output than any rendering of the document could be. */
        FLOOD,
        /** Output that is not UTF-8, or is not the line that the protocol asks for. */
        GARBAGE;

        /** The name in reports and in stored findings. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
