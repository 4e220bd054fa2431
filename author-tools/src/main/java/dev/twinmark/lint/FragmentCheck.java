package dev.twinmark.lint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.explain.internal.Invisible;
import dev.twinmark.explain.internal.Labels;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Trees;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds links to a {@code #fragment} that the document lacks. */
record FragmentCheck(Parse parse, Findings findings) {
    /** What a browser or GitHub resolves by itself, the routes of a web application, and the slots of a template. */
    private static final Pattern ALWAYS_THERE =
            Pattern.compile("(?i)#(?:|top|readme|L[0-9]++(?:-L[0-9]++)?|[/!].*|:~:.*|.*[{$].*)");

    void run() {
        Set<String> used = parse.labels().used();
        List<Node> links = parse.document()
                .walk()
                .filter(node -> (node instanceof Link link
                                && link.kind() == LinkKind.INLINE
                                && !link.children().isEmpty())
                        || (node instanceof Definition definition
                                && used.contains(Labels.key("[" + definition.label()))))
                .filter(node -> Trees.destination(node).startsWith("#")
                        && !ALWAYS_THERE.matcher(Trees.destination(node)).matches())
                .toList();
        if (links.isEmpty()) {
            return;
        }
        Anchors anchors = new Anchors(parse);
        // A heading that is broken has its own warning.
        for (Finding finding : findings.all()) {
            String line = parse.source()
                    .of(parse.source()
                            .restOfLine(parse.source()
                                    .afterPrefixes(finding.location().line())));
            if (line.startsWith("#") && parse.leafAt(finding.location().start()) instanceof Paragraph) {
                anchors.addHeading(line.replaceAll("[#" + Invisible.ANY + "]", ""));
            }
        }
        Map<String, Optional<String>> nearest = new HashMap<>();
        for (Node link : links) {
            String written = Trees.destination(link).substring(1);
            if (!anchors.has(written) && !anchors.has(decoded(written))) {
                report(link, nearest.computeIfAbsent(decoded(written), anchors::nearest));
            }
        }
    }

    private static String decoded(String fragment) {
        try {
            return URLDecoder.decode(fragment.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return fragment;
        }
    }

    /** The nearest id is only suggested: the site that shows the document may make its ids another way. */
    private void report(Node link, Optional<String> nearest) {
        String destination = Trees.destination(link);
        int at = parse.source().of(link.span()).lastIndexOf(destination);
        Span written = at < 0
                ? link.span()
                : new Span(link.span().start() + at, link.span().start() + at + destination.length());
        Optional<Advice> way = nearest.filter(id -> at >= 0 && id.matches("[^\\s()<>\\\\]++"))
                .map(id -> new Advice(
                        "The nearest that it has is " + Words.code("#" + id) + ".",
                        List.of(new Edit(written.start(), written.end(), "#" + id))));
        findings.addInText(
                Code.MISSING_FRAGMENT,
                written,
                "the document has no heading or anchor with the id " + Words.quoted(destination.substring(1)),
                Ways.NONE.and(way));
    }
}
