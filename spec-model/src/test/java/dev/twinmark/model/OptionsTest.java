package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.model.options.Options;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void settingsGiveBackTheWordsThatWereApplied() {
        Options options = Options.COMMONMARK
                .with("smart")
                .with("front-matter")
                .with("underline-min=3")
                .with("table");
        assertEquals(List.of("underline-min=3", "table", "front-matter", "smart"), options.settings());
        assertEquals(
                List.of(), Options.COMMONMARK.with("setext-lines=paragraph").settings());
    }

    @Test
    void anUnknownNameOrValueGetsTheValidOnes() {
        Map.of(
                        "setext=last", "setext-lines, setext-precedence",
                        "setext-lines=first", "paragraph, single, last",
                        "underline-min=0", "a number from 1",
                        "underline-min=many", "a number from 1",
                        "tables", "table, strikethrough")
                .forEach((setting, valid) -> {
                    String message = assertThrows(
                                    IllegalArgumentException.class, () -> Options.COMMONMARK.with(setting))
                            .getMessage();
                    assertTrue(message.contains(valid), message);
                });
    }
}
