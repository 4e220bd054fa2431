package dev.twinmark.internal.lexical;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jsoup.nodes.Entities;

/**
 * Writes {@code UnicodeData.java} and {@code EntityData.java} from ICU4J and jsoup. {@link TablesTest} runs it when
 * given {@code -Dtwinmark.regenerate=true}.
 */
final class TableGenerator {
    static final String PUNCTUATION = "[[:P:][:S:]]";
    static final String WHITESPACE = "[[:Zs:]\\t\\n\\f\\r]";
    static final String SYMBOL = "[:S:]";
    static final String CJK =
            "[[[[:sc=Hangul:][:ea=W:][:ea=F:][:ea=H:]]-[:Emoji_Presentation:]][\\U000E0100-\\U000E01EF]]";
    static final String SLUG = "[[:L:][:M:][:Nd:][:Nl:][:Pc:]]";

    private static final int LINE_WIDTH = 104;

    private TableGenerator() {}

    static void write(Path folder) throws IOException, ReflectiveOperationException {
        Files.writeString(
                folder.resolve("UnicodeData.java"),
                source(
                        "UnicodeData",
                        "From the Unicode Character Database "
                                + UCharacter.getUnicodeVersion().getMajor()
                                + ", copyright Unicode, Inc., under the Unicode License v3.\n"
                                + " * Numbers are hexadecimal. A set lists the code points at which membership changes;"
                                + " a mapping\n * lists {@code from=to}, with a comma between several code points.",
                        constant("PUNCTUATION", boundaries(PUNCTUATION)),
                        constant("WHITESPACE", boundaries(WHITESPACE)),
                        constant("SYMBOL", boundaries(SYMBOL)),
                        constant("CJK", boundaries(CJK)),
                        constant("SLUG", boundaries(SLUG)),
                        constant("CASE_FOLDING", mapping(text -> UCharacter.foldCase(text, true))),
                        constant(
                                "LOWER_CASE",
                                mapping(text -> Character.toString(UCharacter.toLowerCase(text.codePointAt(0)))))));
        List<String> entities = entities().entrySet().stream()
                .map(entity -> entity.getKey() + "=" + hex(entity.getValue()))
                .toList();
        Files.writeString(
                folder.resolve("EntityData.java"),
                source(
                        "EntityData",
                        "The named character references of the HTML Standard, copyright WHATWG (Apple, Google, Mozilla,\n"
                                + " * Microsoft), CC BY 4.0. Each is {@code name=} and its hexadecimal code points.",
                        constant("ENTITIES", entities)));
    }

    /** jsoup has no public list of its names, so they are read from its full table. */
    static SortedMap<String, String> entities() throws ReflectiveOperationException {
        var names = Entities.EscapeMode.class.getDeclaredField("nameKeys");
        names.setAccessible(true);
        SortedMap<String, String> entities = new TreeMap<>();
        for (String name : (String[]) names.get(Entities.EscapeMode.extended)) {
            entities.put(name, Entities.getByName(name));
        }
        return entities;
    }

    private static List<String> boundaries(String pattern) {
        List<String> words = new ArrayList<>();
        for (UnicodeSet.EntryRange range : new UnicodeSet(pattern).ranges()) {
            words.add(Integer.toHexString(range.codepoint));
            words.add(Integer.toHexString(range.codepointEnd + 1));
        }
        return words;
    }

    private static List<String> mapping(UnaryOperator<String> function) {
        List<String> words = new ArrayList<>();
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            String from = Character.toString(codePoint);
            String to = function.apply(from);
            if (!to.equals(from)) {
                words.add(hex(from) + "=" + hex(to));
            }
        }
        return words;
    }

    private static String hex(String text) {
        return text.codePoints().mapToObj(Integer::toHexString).collect(Collectors.joining(","));
    }

    private static String constant(String name, List<String> words) {
        StringBuilder text = new StringBuilder("    static final String " + name + " = \"\"\"\n");
        StringBuilder line = new StringBuilder();
        for (String word : words) {
            if (line.length() + word.length() > LINE_WIDTH) {
                text.append(" ".repeat(11)).append(line).append('\n');
                line.setLength(0);
            }
            line.append(' ').append(word);
        }
        return text + " ".repeat(11) + line + "\n            \"\"\";\n";
    }

    private static String source(String name, String credit, String... constants) {
        return "package dev.twinmark.internal.lexical;\n\n/**\n * Written by TableGenerator; do not edit.\n *\n * <p>"
                + credit
                + "\n */\nfinal class " + name + " {\n" + String.join("\n", constants) + "\n    private " + name
                + "() {}\n}\n";
    }
}
