package dev.twinmark.internal.stream;

import dev.twinmark.Definition;
import dev.twinmark.LimitExceededException;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.internal.Engine;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.html.EarlierParts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the HTML of a growing text up to date by parsing only a short <em>window</em> again for each piece.
 *
 * <ul>
 *   <li>Once a top-level block has begun, those before it are <em>settled</em>: written once and dropped from the
 *       window. A {@link Prelude} stands for them.
 *   <li>A block that grows long loses its middle to {@link Cuts}, and its HTML so far is joined to the shorter block's
 *       by a {@link Splice}. When it ends, or its start changes (a list turns loose), it is read again in full.
 *   <li>Every piece earns credit and all work is charged. Whatever defeats the above, the preview is then brought up to
 *       date less often, and the time stays linear.
 * </ul>
 *
 * <p>All of this only calls the parser and compares what comes back, so it holds for any syntax.
 */
public final class Preview {
    /** Credit is in characters parsed or written. */
    private static final int FIRST_CREDIT = 1 << 20;

    private static final int CREDIT_FOR_PIECE = 4096;
    private static final int CREDIT_FOR_CHARACTER = 64;

    /** Starting again for a late definition can send all the HTML again, so it has a tighter account of its own. */
    private static final int FIRST_RESTART_CREDIT = 1 << 16;

    private static final int RESTART_CREDIT_FOR_CHARACTER = 2;

    /** By how much the window may grow before it is shortened. */
    private static final int SLACK = 160;

    private final Engine engine;
    private final Shown shown;
    private final Reader reader;
    private final Completion completion;

    /** The whole text, with LF for every line ending. */
    private final StringBuilder text = new StringBuilder();

    private boolean afterCr;

    /** The first half of a surrogate pair, or empty. */
    private String half = "";

    private long credit = FIRST_CREDIT;
    private long restartCredit = FIRST_RESTART_CREDIT;

    /** The length of the HTML at which the text is next held against the expansion limit. */
    private long nextLimitCheck;

    private Prelude prelude = new Prelude();
    private EarlierParts earlier = new EarlierParts();
    private int settledText;
    private int settledHtml;

    /** The text after the settled blocks, less any cuts. */
    private final StringBuilder window = new StringBuilder();

    /** Null without cuts. Otherwise the start of the window's HTML, for which the HTML up to {@link #joint} stands. */
    private @Nullable String head;

    private int joint;
    private int shortenAt = SLACK;

    public Preview(Engine engine, Options options, Shown shown) {
        this.engine = engine;
        this.shown = shown;
        reader = new Reader(engine);
        completion = new Completion(reader, options);
        nextLimitCheck = options.expansionLimit(0);
    }

    public void append(String piece) {
        if (piece.isEmpty()) {
            return;
        }
        String added = normalized(piece);
        text.append(added);
        window.append(added);
        credit += CREDIT_FOR_PIECE + (long) CREDIT_FOR_CHARACTER * piece.length();
        restartCredit += (long) RESTART_CREDIT_FOR_CHARACTER * piece.length();
        if (credit < reader.work) {
            return;
        }
        try {
            for (boolean done = false; !done; ) {
                done = update();
            }
        } catch (LimitExceededException inWindow) {
            checkLimits(); // If only the unfinished line or its closers are too much, the preview waits.
        }
        if (shown.length() > nextLimitCheck) {
            nextLimitCheck = shown.length() + shown.length() / 4L;
            checkLimits();
        }
    }

    private String normalized(String piece) {
        String added = half.concat(afterCr && piece.charAt(0) == '\n' ? piece.substring(1) : piece);
        char last = piece.charAt(piece.length() - 1);
        afterCr = last == '\r';
        half = Character.isHighSurrogate(last) ? String.valueOf(last) : "";
        added = added.substring(0, added.length() - half.length());
        return added.indexOf('\r') < 0 ? added : added.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Throws, with the line in the whole text, if the lines that have ended pass a limit. */
    private void checkLimits() {
        credit -= text.length();
        credit -= engine.toHtml(text.substring(0, text.lastIndexOf("\n") + 1)).length();
    }

    /** Returns false if it has changed the window instead, and must be called again. */
    private boolean update() {
        String source = window.toString();
        View view = read(prelude.before(source, settledText == 0), source);
        prelude.learn(view.parsed(), earlier);
        if (prelude.outdated && restartCredit >= text.length()) {
            restartCredit -= text.length();
            restart();
            return false;
        }
        int finished = finishedBlocks(view.parsed());
        if (finished > 0) {
            Passage passage = view.parsed();
            int end = passage.lineStart(passage.blocks().get(finished).span().start()) - passage.start();
            String after = source.substring(end);
            View rest = read(prelude.beforeRest(after, false), after);
            if (readsAlike(view.blocks().subList(finished, view.blocks().size()), rest.blocks())) {
                if (head != null) {
                    reopen();
                    return false;
                }
                settle(view.blocks().subList(0, finished), source.substring(0, end));
                view = rest;
                source = after;
            }
        }
        return show(source, view);
    }

    private View read(String before, String source) {
        credit -= source.length(); // It is searched even where it is not parsed.
        return completion.of(before.concat(source), before.length());
    }

    /** The number of blocks before the last one that is sure to stay a block of its own. */
    private static int finishedBlocks(Passage passage) {
        List<Node> blocks = passage.blocks();
        String text = passage.text();
        for (int i = blocks.size() - 1; i > 0; i--) {
            int start = blocks.get(i).span().start();
            boolean begun = text.indexOf('\n', start) >= 0 || Character.isLetter(text.charAt(passage.lineStart(start)));
            boolean mayBeTitle = blocks.get(i - 1) instanceof Definition && "\"'(".indexOf(text.charAt(start)) >= 0;
            // A formula's lines belong to the block above after all if it does not end well.
            if (begun && !mayBeTitle && !(blocks.get(i) instanceof MathBlock)) {
                return i;
            }
        }
        return 0;
    }

    private static boolean readsAlike(List<Node> blocks, List<Node> others) {
        boolean alike = blocks.size() == others.size();
        for (int i = 0; alike && i < blocks.size(); i++) {
            alike = blocks.get(i).equalsIgnoringSpans(others.get(i));
        }
        return alike;
    }

    private void settle(List<Node> blocks, String source) {
        shown.replace(settledHtml, html(blocks, false));
        settledHtml = shown.length();
        joint = settledHtml;
        settledText += source.length();
        window.delete(0, source.length());
        prelude.retire(source);
        shortenAt = SLACK;
    }

    private boolean show(String source, View view) {
        String html = html(view.blocks(), true);
        if (head != null && !html.startsWith(head)) {
            reopen();
            return false;
        }
        shown.replace(joint, head == null ? html : html.substring(head.length()));
        if (source.length() > shortenAt) {
            shorten(source, view.parsed(), html);
            shortenAt = window.length() + Math.max(SLACK, window.length() / 4);
        }
        return true;
    }

    private void shorten(String source, Passage passage, String html) {
        String shorter = Cuts.shorten(source, passage);
        if (shorter.length() > source.length() - source.length() / 4) {
            return;
        }
        View view = read(prelude.beforeRest(shorter, settledText == 0), shorter);
        if (!endsAlike(passage.lastBlocks(), view.parsed().lastBlocks())) {
            return;
        }
        String shorterHtml = html(view.blocks(), true);
        int common = Splice.commonEnd(html, head == null ? 0 : head.length(), shorterHtml);
        head = shorterHtml.substring(0, shorterHtml.length() - common);
        joint = shown.length() - common;
        prelude.retire(source);
        window.setLength(0);
        window.append(shorter);
    }

    private static boolean endsAlike(List<Node> path, List<Node> other) {
        boolean alike = path.size() == other.size();
        for (int i = 0; alike && i < path.size(); i++) {
            alike = path.get(i).getClass() == other.get(i).getClass();
        }
        return alike;
    }

    private String html(List<Node> blocks, boolean last) {
        String html = engine.partToHtml(blocks, earlier, last);
        credit -= html.length();
        return html;
    }

    /** Undoes the cuts. */
    private void reopen() {
        window.setLength(0);
        window.append(text, settledText, text.length());
        head = null;
        joint = settledHtml;
        shortenAt = SLACK;
    }

    private void restart() {
        prelude = new Prelude();
        earlier = new EarlierParts();
        settledText = 0;
        settledHtml = 0;
        reopen();
    }
}
