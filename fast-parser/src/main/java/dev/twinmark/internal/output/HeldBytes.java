package dev.twinmark.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** As {@link HeldText}, for UTF-8. */
public final class HeldBytes extends OutputStream {
    private final SizeLimit limit;
    private final List<byte[]> pieces = new ArrayList<>(1);
    private long size;

    public HeldBytes(SizeLimit limit) {
        this.limit = limit;
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        limit.hold(count);
        pieces.add(Arrays.copyOfRange(bytes, from, from + count));
        size += count;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    public void writeTo(OutputStream out) throws IOException {
        for (byte[] piece : pieces) {
            out.write(piece);
        }
    }

    public byte[] toByteArray() {
        if (pieces.size() == 1) {
            return pieces.get(0);
        } else if (size > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("The HTML is larger than any Java array; write it to an OutputStream");
        }
        byte[] whole = new byte[(int) size];
        int at = 0;
        for (byte[] piece : pieces) {
            System.arraycopy(piece, 0, whole, at, piece.length);
            at += piece.length;
        }
        return whole;
    }
}
