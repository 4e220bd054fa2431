package dev.twinmark.cli.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** One of the JDK's charsets, which has no state and extends ASCII, with other characters for a few of its bytes. */
final class AmendedCharset extends Charset {
    private static final int LONGEST = 4;

    private final Charset base;

    /** By the value of one byte, or of two in big-endian order. */
    private final Map<Integer, Character> characters = new HashMap<>();

    private final Map<Character, byte[]> bytes = new HashMap<>();

    /** The changes are written as in encodings.txt. */
    AmendedCharset(String name, Charset base, List<String> changes) {
        super(name, null);
        this.base = base;
        for (String change : changes) {
            String[] sides = change.split("[=>]", -1);
            char character = (char) HexFormat.fromHexDigits(sides[1]);
            characters.put(HexFormat.fromHexDigits(sides[0]), character);
            if (change.contains("=")) {
                bytes.put(character, HexFormat.of().parseHex(sides[0]));
            }
        }
    }

    @Override
    public boolean contains(Charset other) {
        return equals(other);
    }

    @Override
    public CharsetDecoder newDecoder() {
        CharsetDecoder usual = base.newDecoder();
        return new CharsetDecoder(this, 1, usual.maxCharsPerByte()) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining()) {
                    if (!out.hasRemaining()) {
                        return CoderResult.OVERFLOW;
                    }
                    int start = in.position();
                    int first = in.get(start) & 0xFF;
                    if (first < 0x80) {
                        out.put((char) in.get());
                        continue;
                    }
                    boolean pair = in.remaining() > 1 && !characters.containsKey(first);
                    Character amended = characters.get(pair ? first << 8 | (in.get(start + 1) & 0xFF) : first);
                    if (amended != null) {
                        out.put(amended);
                        in.position(start + (pair ? 2 : 1));
                        continue;
                    }
                    CoderResult result = decodeOne(usual, in, out);
                    if (in.position() == start) {
                        return result;
                    }
                }
                return CoderResult.UNDERFLOW;
            }
        };
    }

    /** Shows the decoder one more byte at a time, so that it stops after one character. */
    private static CoderResult decodeOne(CharsetDecoder decoder, ByteBuffer in, CharBuffer out) {
        int start = in.position();
        int limit = in.limit();
        CoderResult result = CoderResult.UNDERFLOW;
        for (int end = start + 1; end <= limit && result.isUnderflow() && in.position() == start; end++) {
            result = decoder.decode(in.limit(end), out, false);
        }
        in.limit(limit);
        return result;
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new CharsetEncoder(this, 1, LONGEST) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                while (in.hasRemaining()) {
                    int length = Character.isHighSurrogate(in.charAt(0)) ? 2 : 1;
                    if (in.remaining() < length) {
                        break;
                    }
                    String character = in.subSequence(0, length).toString();
                    byte[] encoded = bytes.getOrDefault(character.charAt(0), character.getBytes(base));
                    if (character.charAt(0) >= 0x80 && !character.equals(new String(encoded, charset()))) {
                        return CoderResult.unmappableForLength(length);
                    }
                    if (out.remaining() < encoded.length) {
                        return CoderResult.OVERFLOW;
                    }
                    out.put(encoded);
                    in.position(in.position() + length);
                }
                return CoderResult.UNDERFLOW;
            }
        };
    }
}
