import dev.twinmark.differential.subject.BatchServer;
import java.io.IOException;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Run with twinmark.jar and commonmark-java's jar on the class path. */
public class CommonmarkJava {
    public static void main(String[] args) throws IOException {
        Parser parser = Parser.builder().build();
        HtmlRenderer renderer = HtmlRenderer.builder().percentEncodeUrls(true).build();
        BatchServer.serve(markdown -> renderer.render(parser.parse(markdown)));
    }
}
