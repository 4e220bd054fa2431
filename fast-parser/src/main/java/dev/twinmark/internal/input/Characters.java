package dev.twinmark.internal.input;

import dev.twinmark.internal.lexical.ByteList;
import java.util.Arrays;

/** The characters behind a {@link Shadow}: a string, and after it a tail that takes what is added to the source. */
final class Characters {
    private static final char[] NONE = {};

    private String string = "";
    private char[] tail = NONE;

    void load(String document) {
        string = document;
    }

    char at(int position) {
        return position < string.length() ? string.charAt(position) : tail[position - string.length()];
    }

    void copy(int from, int to, char[] target, int at) {
        if (to <= string.length()) {
            string.getChars(from, to, target, at);
        } else {
            copyWithTail(from, to, target, at);
        }
    }

    private void copyWithTail(int from, int to, char[] target, int at) {
        int length = string.length();
        if (from < length) {
            string.getChars(from, length, target, at);
        }
        int rest = Math.max(from, length);
        System.arraycopy(tail, rest - length, target, at + rest - from, to - rest);
    }

    String string(int from, int to) {
        int length = string.length();
        if (to <= length) {
            return string.substring(from, to);
        }
        return from >= length
                ? new String(tail, from - length, to - from)
                : string.substring(from).concat(new String(tail, 0, to - length));
    }

    /** Puts a copy of a range at the end, whose position the caller knows. */
    void add(int end, int from, int to) {
        int index = end - string.length();
        copy(from, to, reserve(index + to - from), index);
    }

    void add(int end, char c) {
        int index = end - string.length();
        reserve(index + 1)[index] = c;
    }

    private char[] reserve(int capacity) {
        if (capacity > tail.length) {
            tail = Arrays.copyOf(tail, ByteList.grownCapacity(capacity + 256L));
        }
        return tail;
    }

    void release() {
        string = "";
        if (tail.length > ByteList.MAX_KEPT / Character.BYTES) {
            tail = NONE;
        }
    }
}
