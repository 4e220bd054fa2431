package dev.twinmark.internal.lexical;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes a word with one instruction. Only {@link Words} calls it, after finding out that it works. */
@WordHandle.BeyondAndroid
final class WordHandle {
    /** Tells animal-sniffer to pass over this class. */
    @interface BeyondAndroid {}

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private WordHandle() {}

    static long read(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void write(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }
}
