package dev.twinmark.model.catalogue;

import dev.twinmark.model.options.Options;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Examples in the specification's format, where {@code →} is a tab. So that no editor can lose them, {@code ␣} is a
 * space and {@code ⟦U+000C⟧} any code point, and {@code ⟦3×a⟧} is {@code aaa}. After the word {@code example} comes a
 * tag, and then the settings to read the example with.
 */
final class ExampleFormat {
    private ExampleFormat() {}

    record Tagged(String tag, Example example) {}

    private static final Pattern EXAMPLE =
            Pattern.compile("(?dms)^`{32} example (\\S+)([^\n]*)\n(.*?)^\\.\n(.*?)^`{32}$");
    private static final Pattern CODE_POINT = Pattern.compile("⟦U\\+(\\p{XDigit}+)⟧");
    private static final Pattern REPEATED = Pattern.compile("⟦(\\d+)×(.)⟧");

    static List<Tagged> read(String text) {
        return EXAMPLE.matcher(text)
                .results()
                .map(found -> {
                    Options options = Options.COMMONMARK;
                    for (String setting : StringUtils.split(found.group(2))) {
                        options = options.with(setting);
                    }
                    return new Tagged(
                            found.group(1), new Example(meant(found.group(3)), options, meant(found.group(4))));
                })
                .toList();
    }

    private static String meant(String written) {
        String expanded =
                REPEATED.matcher(written).replaceAll(run -> run.group(2).repeat(Integer.parseInt(run.group(1))));
        return CODE_POINT
                .matcher(expanded.replace('→', '\t').replace('␣', ' '))
                .replaceAll(point -> Character.toString(Integer.parseInt(point.group(1), 16)));
    }
}
