package dev.twinmark.differential.html;

import dev.twinmark.differential.html.Token.Attribute;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts HTML into tags and text, which it leaves as written. It builds no tree, and so cannot repair one. */
final class Tokenizer {
    private static final Pattern TAG_START = Pattern.compile("<(/?)([A-Za-z][A-Za-z0-9-]*+)");
    private static final Pattern ATTRIBUTE = Pattern.compile("[ \t\r\n]++([A-Za-z_:][A-Za-z0-9_.:-]*+)"
            + "(?:[ \t\r\n]*+=[ \t\r\n]*+(?:\"([^\"]*+)\"|'([^']*+)'|([^ \t\r\n\"'=<>`]++)))?");
    private static final Pattern TAG_END = Pattern.compile("[ \t\r\n]*+(/?)>");

    /** A quote left open by raw HTML would otherwise swallow the renderer's own tags, with their spelling. */
    private static final Pattern TAG_AT_LINE_START = Pattern.compile("[\r\n]</?[a-z]");

    private static final Set<String> VOID_ELEMENTS = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    private final String html;
    private final List<Token> tokens = new ArrayList<>();
    private int textStart;

    private Tokenizer(String html) {
        this.html = html;
    }

    static List<Token> tokens(String html) {
        return new Tokenizer(html).run();
    }

    private List<Token> run() {
        boolean insideBrackets = false;
        for (int at = 0; at < html.length(); at = Math.max(at + 1, textStart)) {
            char c = html.charAt(at);
            if (c == '<' && readTag(at)) {
                insideBrackets = false;
            } else if (c == '<' || (c == '>' && insideBrackets)) {
                add(new Token(Token.Type.BRACKET, String.valueOf(c), at), at + 1);
                insideBrackets = c == '<';
            }
        }
        add(new Token(Token.Type.END, "", html.length()), html.length());
        return tokens;
    }

    private boolean readTag(int start) {
        Matcher matcher = TAG_START.matcher(html);
        if (!matchesAt(matcher, TAG_START, start)) {
            return false;
        }
        Token.Type type = matcher.group(1).isEmpty() ? Token.Type.OPEN : Token.Type.CLOSE;
        String name = matcher.group(2).toLowerCase(Locale.ROOT);
        List<Attribute> attributes = new ArrayList<>();
        int at = matcher.end();
        while (matchesAt(matcher, ATTRIBUTE, at)) {
            String attribute = matcher.group(1).toLowerCase(Locale.ROOT);
            String value = valueIn(matcher);
            if (!name.equals("img") && TAG_AT_LINE_START.matcher(value).find()) {
                return false;
            }
            attributes.add(new Attribute(attribute, Spelling.attribute(attribute, value)));
            at = matcher.end();
        }
        if (!matchesAt(matcher, TAG_END, at)) {
            return false;
        }
        if (!matcher.group(1).isEmpty() && !VOID_ELEMENTS.contains(name)) {
            attributes.add(new Attribute("/", ""));
        }
        attributes.sort(Comparator.comparing(Attribute::name));
        add(new Token(type, name, List.copyOf(attributes), start), matcher.end());
        return true;
    }

    private boolean matchesAt(Matcher matcher, Pattern pattern, int at) {
        return matcher.usePattern(pattern).region(at, html.length()).lookingAt();
    }

    private static String valueIn(Matcher attribute) {
        for (int group = 2; group <= attribute.groupCount(); group++) {
            if (attribute.group(group) != null) {
                return attribute.group(group);
            }
        }
        return "";
    }

    private void add(Token token, int end) {
        if (textStart < token.offset()) {
            tokens.add(new Token(Token.Type.TEXT, html.substring(textStart, token.offset()), textStart));
        }
        tokens.add(token);
        textStart = end;
    }
}
