package dev.twinmark.differential.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Decodes text, and drops the whitespace that only lays out blocks. */
final class Normalizer {
    /** Blocks that hold other blocks: whitespace is layout on both sides of their tags. */
    private static final Set<String> CONTAINERS =
            Set.of("blockquote", "ul", "ol", "li", "hr", "div", "section", "table", "thead", "tbody", "tr");

    /** Blocks that hold text: whitespace is layout outside them only. */
    private static final Set<String> LEAVES = Set.of("p", "pre", "h1", "h2", "h3", "h4", "h5", "h6", "th", "td");

    private static final Set<String> PREFORMATTED = Set.of("pre", "textarea", "script", "style");
    private static final Set<String> WITHOUT_REFERENCES = Set.of("script", "style");
    private static final Token START = new Token(Token.Type.END, "", 0);

    private Normalizer() {}

    static List<Token> tokens(String html) {
        List<Token> written = Tokenizer.tokens(html);
        List<Token> tokens = new ArrayList<>(written.size());
        int preformattedUntil = 0;
        for (int i = 0; i < written.size(); i++) {
            Token token = written.get(i);
            if (token.type() != Token.Type.TEXT) {
                preformattedUntil = Math.max(preformattedUntil, endOfPreformatted(written, i));
                tokens.add(token);
                continue;
            }
            Token before = i == 0 ? START : written.get(i - 1);
            String text = Spelling.lineEndings(token.value());
            String kept = i < preformattedUntil ? text : withoutLayout(before, text, written.get(i + 1));
            if (!kept.isEmpty()) {
                String value = opensScriptBlock(before, html) ? kept : Spelling.text(kept);
                tokens.add(
                        new Token(Token.Type.TEXT, value, token.offset() + Math.max(0, text.indexOf(kept.charAt(0)))));
            }
        }
        return tokens;
    }

    /**
     * The index of the tag that closes a preformatted element opened at this index, or 0. One that raw HTML leaves open
     * while Markdown blocks go on does not count, or their layout would.
     */
    private static int endOfPreformatted(List<Token> tokens, int index) {
        Token open = tokens.get(index);
        if (open.type() != Token.Type.OPEN || !PREFORMATTED.contains(open.value())) {
            return 0;
        }
        for (int i = index + 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isTag() && token.value().equals(open.value())) {
                return token.type() == Token.Type.CLOSE ? i : 0;
            }
            if (token.type() == Token.Type.CLOSE
                    && Set.of("p", "li", "blockquote").contains(token.value())) {
                return 0;
            }
        }
        return 0;
    }

    private static boolean opensScriptBlock(Token token, String html) {
        return token.type() == Token.Type.OPEN
                && WITHOUT_REFERENCES.contains(token.value())
                && (token.offset() == 0 || html.charAt(token.offset() - 1) == '\n')
                && html.indexOf("</" + token.value(), token.offset()) >= 0;
    }

    private static String withoutLayout(Token before, String text, Token after) {
        boolean layoutAtStart = isBlockEdge(before, Token.Type.CLOSE);
        boolean layoutAtEnd = isBlockEdge(after, Token.Type.OPEN);
        boolean blank = text.chars().allMatch(c -> c == ' ' || c == '\t' || c == '\n');
        if (blank && ((layoutAtStart && layoutAtEnd) || ((layoutAtStart || layoutAtEnd) && text.contains("\n")))) {
            return "";
        }
        if (blank && (before.type() == Token.Type.END || after.type() == Token.Type.END)) {
            return "";
        }
        int start = 0;
        int end = text.length();
        if (layoutAtStart) {
            while (start < end && text.charAt(start) == '\n') {
                start++;
            }
        } else if (before.type() == Token.Type.OPEN && before.value().equals("br") && text.startsWith("\n")) {
            start++;
        }
        if (layoutAtEnd) {
            for (int i = end - 1; i >= start && " \t\n".indexOf(text.charAt(i)) >= 0; i--) {
                end = text.charAt(i) == '\n' ? i : end;
            }
        }
        return text.substring(start, end);
    }

    private static boolean isBlockEdge(Token token, Token.Type outerSideOfLeaf) {
        return token.type() == Token.Type.END
                || (token.isTag() && CONTAINERS.contains(token.value()))
                || (token.type() == outerSideOfLeaf && LEAVES.contains(token.value()));
    }
}
