package example;

import dev.twinmark.InlineSyntax;
import dev.twinmark.Link;
import dev.twinmark.Markdown;
import dev.twinmark.Text;

/** Uses the direct HTML, the tree and a hook, and says how the library was loaded. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.out.print(Markdown.commonMark().toHtml("*hi* <b>"));

        Markdown markdown = Markdown.builder()
                .gfm()
                .inlineSyntax('@', (text, at) -> InlineSyntax.Match.of(4, Link.of("/people/ann", "", Text.of("@ann"))))
                .build();
        System.out.print(markdown.toHtml(markdown.parse("~~old~~ @ann")));

        Module module = Markdown.class.getModule();
        System.out.println(
                module.isNamed()
                        ? module.getName() + " exports " + module.getDescriptor().exports()
                        : "unnamed module");
    }
}
