package dev.twinmark.explain.internal;

import com.ibm.icu.lang.UCharacter;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The labels that a document defines. A passage that is parsed alone needs those that it mentions. */
public final class Labels {
    private static final Pattern LABEL = Pattern.compile("!?\\[((?:[^\\]\\\\]++|\\\\.)*+)", Pattern.DOTALL);
    private static final Pattern BRACKETED = Pattern.compile("\\[(?:[^\\[\\]\\\\]++|\\\\.)++]");
    private static final Pattern SPACING = Pattern.compile("[ \\t\\r\\n]+");

    private final Source source;
    private final List<String> written;

    /** For each key, a line that defines it. */
    private final Map<String, String> standIns = new HashMap<>();

    /** The key of each reference, by its offset. Its label may have the prefixes of containers in it. */
    private final NavigableMap<Integer, String> references = new TreeMap<>();

    Labels(Source source, Document document) {
        this.source = source;
        this.written = document.all(Definition.class).map(Definition::label).toList();
        written.forEach(this::define);
        document.all(FootnoteDefinition.class).forEach(footnote -> define("^" + footnote.label()));
        document.all(Link.class).forEach(link -> refer(link, link.label()));
        document.all(Image.class).forEach(image -> refer(image, image.label()));
    }

    private void define(String label) {
        standIns.putIfAbsent(key("[" + label), "[" + label.replace('\n', ' ') + "]: /\n");
    }

    private void refer(Node reference, String label) {
        if (!label.isEmpty()) {
            references.put(reference.span().start(), key("[" + label));
        }
    }

    /** The label of text that starts with a bracket, in a form that is the same for labels that match. */
    public static String key(String written) {
        Matcher label = LABEL.matcher(written);
        return label.lookingAt()
                ? UCharacter.foldCase(
                        SPACING.matcher(label.group(1)).replaceAll(" ").strip(), true)
                : "";
    }

    /** The labels of the link reference definitions, as they are written. */
    public List<String> written() {
        return written;
    }

    public boolean defines(String key) {
        return standIns.containsKey(key);
    }

    /** The keys that links and images refer to. */
    public Set<String> used() {
        return Set.copyOf(references.values());
    }

    /** Lines that define what the passage mentions, and one label in any case if the document has one. */
    String definitionsFor(Span passage) {
        if (standIns.isEmpty()) {
            return "";
        }
        return Stream.of(
                        written.stream().limit(1).map(label -> key("[" + label)),
                        references.subMap(passage.start(), passage.end()).values().stream(),
                        source.find(BRACKETED, passage).map(found -> key(found.group())))
                .flatMap(keys -> keys)
                .distinct()
                .map(key -> standIns.getOrDefault(key, ""))
                .collect(Collectors.joining("", "", "\n***\n"));
    }
}
