package dev.twinmark.model.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads rulings.txt: for each ruling a heading with its id, paragraphs that start with a field's name, and an example. */
final class RulingReader {
    private RulingReader() {}

    static final List<Ruling> RULINGS = Stream.of(
                    StringUtils.splitByWholeSeparator(Resources.besideCatalogue("rulings.txt"), "\n\n## "))
            .skip(1)
            .map(RulingReader::ruling)
            .toList();

    private static Ruling ruling(String entry) {
        ExampleFormat.Tagged example = ExampleFormat.read(entry).get(0);
        return new Ruling(
                StringUtils.substringBefore(entry, "\n"),
                Ruling.Status.valueOf(example.tag().toUpperCase(Locale.ROOT).replace('-', '_')),
                field("Question", entry),
                field("Answer", entry),
                field("Reason", entry),
                example.example(),
                List.of(StringUtils.split(field("Differs", entry))),
                List.of(StringUtils.split(field("Rules", entry))),
                Optional.of(new Ruling.Amendment(field("Amends", entry), field("Draft", entry)))
                        .filter(draft -> !draft.sentence().isEmpty()));
    }

    private static String field(String name, String entry) {
        return StringUtils.normalizeSpace(
                StringUtils.substringBefore(StringUtils.substringAfter(entry, "\n\n" + name + ":"), "\n\n"));
    }
}
