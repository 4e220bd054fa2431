package dev.twinmark.benchmarks.speed;

import dev.twinmark.CodeBlock;
import dev.twinmark.HtmlOutput;
import dev.twinmark.Link;
import dev.twinmark.Node;
import dev.twinmark.Visitor;
import java.util.Map;

/** The hooks and the walk that Twinmark is timed with. {@link PeerHooks} has the same for commonmark-java. */
final class Hooks {
    private Hooks() {}

    static void addRel(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Link && tag.equals("a")) {
            attributes.put("rel", "nofollow");
        }
    }

    static void writeCode(CodeBlock code, HtmlOutput out) {
        out.html("<pre data-info=\"")
                .text(code.info())
                .html("\">")
                .text(code.literal())
                .html("</pre>");
    }

    static int count(Node root) {
        int[] count = {0};
        root.walk(new Visitor() {
            @Override
            public void visitOther(Node node) {
                count[0]++;
            }
        });
        return count[0];
    }
}
