package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.EncodingLabels;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String BOM = "\uFEFF";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void filesAsPeopleSaveThemReadAsCleanOnesInAnyPosition(String encoding) throws IOException {
        String html = "<h1>é 😀</h1>\n<pre><code>a\nb\n</code></pre>\n";
        for (String ending : List.of("\n", "\r\n", "\r")) {
            for (String last : List.of("", "\n")) {
                String text = BOM + ("# é 😀\n    a\n    b" + last).replace("\n", ending);
                Path file = Files.write(folder.resolve("a.md"), text.getBytes(Charset.forName(encoding)));
                assertEquals(html + html, Cli.run(file, file).ok());
            }
        }
    }

    @Test
    void aFinalCarriageReturnDoesNotSwallowTheNextFilesBlankLine() throws IOException {
        Path first = Files.writeString(folder.resolve("a.md"), "a\r");
        assertEquals("<p>a</p>\n<p>b</p>\n", Cli.pipe("\nb", first, "-").ok());
    }

    @Test
    void aLegacyEncodingIsRefusedWithFileLineAndFlag() throws IOException {
        Path file = Files.write(folder.resolve("old.md"), "a\r\nb\rcafé\n".getBytes(ISO_8859_1));
        Cli.pipe("first\n", "-", file).failsWith("old.md: line 3", "0xE9", "--encoding windows-1252");
        assertEquals(
                "<p>a\nb\ncafé</p>\n", Cli.run("--encoding", "cp1252", file).ok());
        assertEquals(
                "<p>a\nb\ncafé</p>\n", Cli.run("--encoding", "latin-1", file).ok());
        assertEquals(
                "<p>a\nb\ncaf\uFFFD</p>\n", Cli.run("--validate-utf8", file).ok());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE, Plain words",
        "UTF-16BE, Plain words",
        "UTF-16LE, Это просто текст на русском",
        "UTF-16BE, 所有权 是 Rust 的特性",
        "UTF-16LE, 所有权是 特性"
    })
    void utf16WithoutAMarkIsRefusedEvenWhereItIsValidUtf8(String encoding, String text) {
        byte[] bytes = (text + "\n").getBytes(Charset.forName(encoding));
        Cli.pipe(bytes).failsWith("<stdin>: line 1", "--encoding " + encoding);
        assertEquals(
                "<p>" + text + "</p>\n", Cli.pipe(bytes, "--encoding", encoding).ok());
    }

    @ParameterizedTest
    @CsvSource({
        "cp932, 8740815f, ①＼",
        "Shift_JIS, 8740, ①",
        "x-sjis, 8740, ①",
        "euc-jp, ada1a1c1, ①～",
        "iso-2022-jp, 1b24422d211b2842, ①",
        "gb2312, e946808130813095328236, 镕€\u0080𠀀",
        "euc-kr, 8c63, 똠",
        "big5, a3e1, €",
        "latin1, 93819480, “\u0081”€",
        "ascii, e9, é",
        "iso-8859-9, 80f0, €ğ",
        "tis-620, 80a1, €ก",
        "latin6, bf, ŋ",
        "koi8-u, ae, ў",
        "utf-16, 2d4e, 中",
        "IBM437, 82, é",
        "ISO8859_1, 6193, a\u0093",
        "x-IBM942C, 82a0, あ"
    })
    void aLabelMeansWhatItDoesInABrowserOrElseInJava(String label, String hex, String text) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertEquals(
                "<p>" + text + "</p>\n", Cli.pipe(bytes, "--encoding", label).ok());
        assertArrayEquals(
                bytes,
                new Decoding(EncodingLabels.charset(label), false)
                        .decode(Input.STANDARD, bytes)
                        .encode(text));
    }

    @Test
    void aBrowsersEncodingStillHasInvalidBytes() {
        Cli.pipe(HexFormat.of().parseHex("610ae9"), "--encoding", "gbk").failsWith("line 2 is not GBK (byte 0xE9)");
        Cli.pipe(HexFormat.of().parseHex("aa"), "--encoding", "windows-1253").failsWith("line 1", "0xAA");
    }

    @Test
    void plainUtf16TakesItsByteOrderFromTheText() {
        assertEquals(
                "<p>abc</p>\n",
                Cli.pipe("abc".getBytes(UTF_16LE), "--encoding", "utf-16").ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\0", "\0\0\0\0", "a\0b\0", "some text\0 with\0 a few\0 NULs."})
    void nulInUtf8IsNoReasonToRefuse(String text) {
        assertEquals(
                "<p>" + text.replace('\0', '\uFFFD') + "</p>\n", Cli.pipe(text).ok());
    }

    @Test
    void aMarkOutranksTheFlagAndTruncationIsReported() {
        assertEquals(
                "<p>é</p>\n", Cli.pipe(BOM + "é", "--encoding", "windows-1252").ok());
        Cli.pipe(new byte[] {-1, -2, 'a', 0, '\n', 0, 'b'}).failsWith("line 2 is not UTF-16LE");
    }

    @Test
    void onlyOneMarkIsDropped() {
        assertEquals("<p>" + BOM + "a</p>\n", Cli.pipe(BOM + BOM + "a").ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anEditKeepsTheEncodingAndTheMark(String encoding) {
        Charset charset = Charset.forName(encoding);
        SourceFile file = new Decoding(null, false).decode(Input.STANDARD, (BOM + "1. é\r\n").getBytes(charset));
        assertEquals("1. é\r\n", file.text());
        assertArrayEquals((BOM + "1\\. é\r\n").getBytes(charset), file.encode("1\\. é\r\n"));
    }

    @Test
    void anEditThatWouldLoseBytesIsRefused() {
        SourceFile replaced = new Decoding(null, true).decode(Input.STANDARD, "é".getBytes(ISO_8859_1));
        assertThrows(CommandException.class, () -> replaced.encode(replaced.text()));
        SourceFile latin = new Decoding(ISO_8859_1, false).decode(Input.STANDARD, "a".getBytes(UTF_8));
        assertThrows(CommandException.class, () -> latin.encode("→"));
    }
}
