package dev.twinmark.internal.stream;

import dev.twinmark.Node;
import dev.twinmark.Text;
import dev.twinmark.internal.Engine;
import java.util.HashMap;
import java.util.Map;

/** The stream's way to the parser. It counts the work, and finds out by experiment which syntax is on. */
final class Reader {
    private final Engine engine;
    private final Map<String, Boolean> answers = new HashMap<>();

    /** The characters parsed so far. */
    long work;

    Reader(Engine engine) {
        this.engine = engine;
    }

    Passage read(String text, int start) {
        work += text.length();
        return new Passage(text, start, engine.parse(text));
    }

    /** The passage up to an offset, with something else after it. */
    Passage reread(Passage passage, int end, String closers) {
        return read(passage.text().substring(0, end).concat(closers), passage.start());
    }

    Passage cut(Passage passage, int end) {
        return end < passage.text().length() ? reread(passage, end, "") : passage;
    }

    /** Whether these make one inline of a word between them. */
    boolean enclose(String opener, String closer) {
        return answers.computeIfAbsent(opener, unknown -> {
            Node leaf = read("x " + opener + "a" + closer, 0).leaf();
            return leaf.childCount() == 2 && !(leaf.child(1) instanceof Text);
        });
    }

    /** Whether a pair of this character opens an inline that another pair closes. */
    boolean isDelimiter(char c) {
        return Openers.mayDelimit(c) && enclose("" + c + c, "" + c + c);
    }
}
