package dev.twinmark.equivalence.compare;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Documents on both sides of the boundaries of the syntax: each ASCII character, and a few others, in each place. */
public final class Edges {
    /** A character takes the place of each {@code §}. */
    private static final List<String> PLACES = List.of(
            "[a](b§c) [a](§) [a](<§>) [a](b §t§) [a](%§0) [a](%0§) ![a](§) [a](§:b) [a](b§:c)",
            "[a§] [§a] [A§b] [a§§b]\n\n[a§]: b\n\n[§A]: c\n\n[a§B]: d\n\n[a b]: e",
            "[§] [a]\n\n[a]: §b§ '§'\n\n[z]: c\n[{]: d\n[`]: e",
            "&#x§; &#§; &#1§; &#x1§; &a§; \\§ &am§;",
            "<§a> <a§> <a §> <a b§> <a b=§> <a b='§'> </a§> <!§> <script§> <xmp§",
            "<a§:b> <§a:b> <ab:§> <§@b> <a@§> <a@b§c>",
            "<div§\n\n<pre§\n\n</pre§\n\n<§div>\n\n<title§>",
            "*§*a a*§* §_a_§ §**.**§ ~§~",
            "```§a§b\n§\n```\n~~~a§\n~~~",
            "§ a\n\n1§ a\n\n§. a\n\n#§\n\n-§a\n\na\n§",
            "a\n§b|c\n-|-\n\n- [§] a\n- [x]§a",
            "www.§a.b www.a§.b§ §www.a.b §http://a.b a§@b.c a@b§.c§",
            "$§a$ $a§$ $a$§ [^§]\n\n[^§]: a",
            "§'a'§ §\"a\"§ `§a§`");

    private static final int[] BEYOND_ASCII = {
        0x80, 0xA0, 0xBF, 0xFF, 0x100, 0x126, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF
    };

    private Edges() {}

    public static List<Sample> all() {
        Dialect extended = Dialect.parse("table strikethrough tasklist autolink tagfilter footnotes math smart");
        List<Sample> all = new ArrayList<>();
        IntStream.concat(IntStream.range(0, 0x80), IntStream.of(BEYOND_ASCII)).forEach(c -> {
            PLACES.forEach(place -> all.add(new Sample(place.replace("§", Character.toString(c)), extended)));
            all.add(new Sample("&#" + c + "; &#" + (c + 1) + "; [a](&#" + c + ";) [a](&#" + (c - 1) + ";)", extended));
        });
        return all;
    }
}
