package dev.twinmark.internal.html;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TagTest {
    @Test
    void twoWordsHoldTheFirstSixteenBytes() {
        for (int length = 0; length <= 20; length++) {
            String markup = "<section class=\"notes\">".substring(0, length);
            ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(markup.getBytes(US_ASCII), Tag.PACKED))
                    .order(ByteOrder.LITTLE_ENDIAN);
            Tag tag = Tag.of(markup);
            assertEquals(bytes.getLong(), tag.first());
            assertEquals(bytes.getLong(), tag.second());
        }
    }
}
