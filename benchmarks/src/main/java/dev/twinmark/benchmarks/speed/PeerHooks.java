package dev.twinmark.benchmarks.speed;

import java.util.Map;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** What {@link Hooks} does, in commonmark-java. */
final class PeerHooks {
    private PeerHooks() {}

    static HtmlRenderer.Builder rendererFor(Work work) {
        HtmlRenderer.Builder builder = HtmlRenderer.builder();
        return switch (work) {
            case ATTRIBUTE_PROVIDER -> builder.attributeProviderFactory(context -> PeerHooks::addRel);
            case CODE_RENDERER -> builder.nodeRendererFactory(context -> new CodeRenderer(context.getWriter()));
            default -> builder;
        };
    }

    private static void addRel(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Link && tag.equals("a")) {
            attributes.put("rel", "nofollow");
        }
    }

    private record CodeRenderer(HtmlWriter out) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(FencedCodeBlock.class, IndentedCodeBlock.class);
        }

        @Override
        public void render(Node node) {
            out.line();
            out.raw("<pre data-info=\"");
            out.text(node instanceof FencedCodeBlock fenced ? fenced.getInfo() : "");
            out.raw("\">");
            out.text(
                    node instanceof FencedCodeBlock fenced
                            ? fenced.getLiteral()
                            : ((IndentedCodeBlock) node).getLiteral());
            out.raw("</pre>");
            out.line();
        }
    }

    static int count(Node root) {
        int[] count = {0};
        root.accept(new AbstractVisitor() {
            @Override
            protected void visitChildren(Node parent) {
                count[0]++;
                super.visitChildren(parent);
            }
        });
        return count[0];
    }
}
