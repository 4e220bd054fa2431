package dev.twinmark.differential.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.subject.Outcome.Failure;
import dev.twinmark.differential.subject.Outcome.Html;
import dev.twinmark.differential.subject.Outcome.Kind;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** What is accepted as a subject's output. */
final class Output {
    private static final int BASE_LIMIT = 4 << 20;
    private static final int GROWTH_PER_CHARACTER = 64;
    private static final int EXCERPT_LENGTH = 200;

    private Output() {}

    /** The most bytes that an answer to this document may have before it is a flood. */
    static int limitFor(String markdown) {
        return (int) Math.min(1 << 30, BASE_LIMIT + (long) GROWTH_PER_CHARACTER * markdown.length());
    }

    static Outcome decode(byte[] bytes) {
        try {
            return new Html(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return garbage("output that is not UTF-8", new String(bytes, UTF_8));
        }
    }

    static Failure garbage(String what, String output) {
        String excerpt = output.codePoints()
                .limit(EXCERPT_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return new Failure(Kind.GARBAGE, what + "\n" + excerpt);
    }
}
