package dev.twinmark.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Holds an output in pieces, within a limit. A growing builder would need three times the room of the result. */
public final class HeldText implements Appendable {
    /** Output up to this length fits any limit, so it is not inspected. */
    private static final int SMALL = 1 << 24;

    private final SizeLimit limit;
    private final List<String> pieces = new ArrayList<>(1);

    private long length;
    private int inspected;
    /** Whether the result will take two bytes for each character, as a string does that is not all Latin-1. */
    private boolean wide;

    public HeldText(SizeLimit limit) {
        this.limit = limit;
    }

    /** Takes one piece. Pieces should be long. */
    @Override
    public HeldText append(CharSequence piece) {
        pieces.add(piece.toString());
        length += piece.length();
        limit.hold((long) piece.length() * (wide ? Character.BYTES : 1));
        while (!wide && length > SMALL && inspected < pieces.size()) {
            wide = !isLatin1(pieces.get(inspected++));
            limit.hold(wide ? length : 0);
        }
        return this;
    }

    private static boolean isLatin1(String text) {
        int bits = 0;
        for (int i = 0; i < text.length(); i++) {
            bits |= text.charAt(i);
        }
        return bits <= 0xFF;
    }

    @Override
    public HeldText append(CharSequence text, int start, int end) {
        return append(text.subSequence(start, end));
    }

    @Override
    public HeldText append(char c) {
        return append(String.valueOf(c));
    }

    public void writeTo(Appendable out) throws IOException {
        for (String piece : pieces) {
            out.append(piece);
        }
    }

    @Override
    public String toString() {
        return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    }
}
