package dev.twinmark.explain.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.Documents;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Trace;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    @Test
    void tracingPassageByPassageGivesTheReasonsOfTheWholeDocument() {
        String filler = "# " + "x".repeat(8_100) + "\n\n";
        List<Documents.Sample> samples = Documents.samples(25);
        for (int i = 1; i < samples.size(); i++) {
            String markdown = "[k]: /v\n\n" + filler + samples.get(i - 1).markdown() + "\n\nend\n\n" + filler
                    + samples.get(i).markdown();
            Options options = samples.get(i).options();
            Trace whole = Model.of(options).trace(markdown);
            Parse parse = new Parse(new Source(markdown), options);
            String shown = markdown.replace(filler, "…") + options.settings();
            assertEquals(
                    List.of(),
                    inOnlyOne(whole.decisions(), parse.decisions(Decision.class).toList()),
                    shown);
            assertEquals(List.of(), inOnlyOne(whole.rulings(), parse.rulings()), shown);
        }
    }

    private static List<String> inOnlyOne(List<?> whole, List<?> byPassage) {
        return Stream.concat(
                        whole.stream()
                                .filter(reason -> !byPassage.contains(reason))
                                .map(reason -> "lost " + reason),
                        byPassage.stream()
                                .filter(reason -> !whole.contains(reason))
                                .map(reason -> "new " + reason))
                .toList();
    }
}
