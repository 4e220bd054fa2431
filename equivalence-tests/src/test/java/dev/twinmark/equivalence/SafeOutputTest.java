package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.RawHtml;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.generate.Family;
import dev.twinmark.equivalence.generate.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** The law of safe output: as jsoup reads it, it has only known elements, known attributes and allowed URLs. */
class SafeOutputTest {
    private static final Set<String> ELEMENTS = words("a blockquote br code del div em h1 h2 h3 h4 h5 h6 hr img input "
            + "ins li mark ol p pre section strong sup table tbody td th thead tr ul");
    private static final Set<String> ATTRIBUTES =
            words("align alt aria-label checked class disabled href id src start title type");
    private static final Pattern SCHEME = Pattern.compile("[a-z][a-z0-9+.-]*:");
    private static final Pattern ALLOWED = Pattern.compile("(https?|mailto|tel|sms|ftps?|ircs?|xmpp):");
    private static final Pattern PICTURE = Pattern.compile("data:image/(png|gif|jpeg|webp)[;,]");

    @Property(seed = "18", tries = 4_000, edgeCases = EdgeCasesMode.NONE)
    void safeOutputHasNoScriptEventAttributeOrUnsafeUrl(
            @ForAll("samples") Sample sample, @ForAll("safeOutputs") Output output) {
        for (Twin twin : Twin.values()) {
            assertEquals(List.of(), dangers(twin.html(sample, output)), twin.name());
        }
    }

    @Example
    void theLawNoticesEachDanger() {
        Sample sample = Sample.of("a <script></script><a onclick=b></a>[c](JavaScript:d)");
        assertEquals(List.of("script", "onclick", "JavaScript:d"), dangers(Twin.FAST.html(sample, Output.UNSAFE)));
    }

    static List<String> dangers(String html) {
        List<String> dangers = new ArrayList<>();
        for (Element element : Jsoup.parseBodyFragment(html).body().select("body *")) {
            if (!ELEMENTS.contains(element.normalName())) {
                dangers.add(element.normalName());
            }
            for (Attribute attribute : element.attributes()) {
                String name = attribute.getKey();
                if (!ATTRIBUTES.contains(name) && !name.startsWith("data-")) {
                    dangers.add(name);
                } else if ((name.equals("href") || name.equals("src")) && !isSafe(attribute.getValue(), name)) {
                    dangers.add(attribute.getValue());
                }
            }
        }
        return dangers;
    }

    /** A browser drops leading controls and spaces, and tabs and line endings anywhere. */
    private static boolean isSafe(String url, String attribute) {
        String seen = url.replaceAll("^[\\x00-\\x20]+|[\t\r\n]", "").toLowerCase(Locale.ROOT);
        return !SCHEME.matcher(seen).lookingAt()
                || ALLOWED.matcher(seen).lookingAt()
                || (attribute.equals("src") && PICTURE.matcher(seen).lookingAt());
    }

    @Provide
    Arbitrary<Sample> samples() {
        return Arbitraries.oneOf(
                Samples.BOTH.arbitrary(),
                Samples.EXTENSIONS.arbitrary(),
                Documents.core().only(Family.INLINES).arbitrary().map(Sample::of));
    }

    @Provide
    Arbitrary<Output> safeOutputs() {
        return Arbitraries.of(Output.ALL).filter(output -> output.checkUrls() && output.rawHtml() != RawHtml.ALLOW);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
