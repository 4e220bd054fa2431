package dev.twinmark.model.notation;

import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The rules in a text, as {@link Printer} writes them. A rule runs from a line that starts with {@code id =} to the next
 * such line, and the comment directly above it is its sentence. Immutable.
 */
public final class Reader {
    public static final int MOST_CHARACTERS = 256 << 10;
    private static final int MOST_RULES = 2000;

    private static final Pattern HEAD =
            Pattern.compile("(?m)^[ \\t]*+([A-Za-z_][\\w.'-]*+)[ \\t]*+(?:\\(([\\w ,$-]*+)\\))?\\s*+=(?!=)");
    private static final Pattern VERSION = Pattern.compile("(?m)^" + Printer.VERSION_LINE + "(\\S*+)");
    private static final Pattern NO_COMMENT = Pattern.compile("(?m)^[ \\t]*+(?!--)(?=\\S)");

    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final IdentityHashMap<Object, Integer> offsets = new IdentityHashMap<>();

    /** Throws a {@link Fault} for a text that is not in the notation. */
    public Reader(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw Fault.at(0, "a proposal has at most " + MOST_CHARACTERS + " characters");
        }
        VERSION.matcher(text).results().forEach(line -> {
            if (!line.group(1).equals(String.valueOf(Printer.VERSION))) {
                throw Fault.at(
                        line.start(1),
                        "this is version " + line.group(1) + " of the notation, and this Twinmark reads version "
                                + Printer.VERSION + ". A later release may read it");
            }
        });
        List<MatchResult> heads = HEAD.matcher(text).results().toList();
        Matcher stray = NO_COMMENT.matcher(text);
        if (stray.find() && (heads.isEmpty() || stray.end() < heads.get(0).start())) {
            throw Fault.at(stray.end(), "syntax error: expected a rule, `id = ...`, or a comment, `-- ...`");
        }
        Syntax syntax = new Syntax(offsets);
        for (int i = 0; i < heads.size(); i++) {
            MatchResult head = heads.get(i);
            List<String> parameters = List.of(StringUtils.split(StringUtils.defaultString(head.group(2)), " ,$"));
            checkHead(head, parameters);
            int end = i + 1 < heads.size() ? heads.get(i + 1).start() : text.length();
            Rule bare = new Rule(
                    head.group(1), parameters, syntax.body(text, head.end(), end, parameters), List.of(), "", false);
            Rule rule = described(
                    bare, comment(text.substring(i == 0 ? 0 : heads.get(i - 1).start(), head.start())));
            rules.put(rule.id(), rule);
            offsets.put(rule, head.start(1));
        }
    }

    private void checkHead(MatchResult head, List<String> parameters) {
        String id = head.group(1);
        if (rules.containsKey(id)) {
            throw Fault.at(head.start(1), "the rule `" + id + "` is defined twice");
        } else if (id.startsWith(Overlay.BASE) || Syntax.RESERVED.contains(id)) {
            throw Fault.at(head.start(1), "`" + id + "` has a meaning in the notation, so no rule can have that id");
        } else if (!id.matches(Tokens.ID)) {
            throw Fault.at(head.start(1), "a rule's id starts with a small letter, and is words joined by `.` or `-`");
        } else if (rules.size() == MOST_RULES) {
            throw Fault.at(head.start(1), "a proposal has at most " + MOST_RULES + " rules");
        }
        for (String name : parameters) {
            if (!name.matches(Tokens.NAME) || parameters.indexOf(name) != parameters.lastIndexOf(name)) {
                throw Fault.at(
                        head.start(2), "each parameter needs a name of its own, in small letters: `" + name + "`");
            }
        }
    }

    /** The words of the comment with which the text ends. */
    private static String comment(String text) {
        List<String> lines = new ArrayList<>();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith("--") && !line.startsWith(Printer.VERSION_LINE)) {
                lines.add(line.substring(2));
            } else {
                lines.clear();
            }
        }
        return StringUtils.normalizeSpace(String.join(" ", lines));
    }

    /** A comment may start with {@code id [citation; ...]}. */
    private static Rule described(Rule rule, String comment) {
        int close = comment.startsWith(rule.id() + " [") ? comment.indexOf(']') : -1;
        List<String> notes = new ArrayList<>();
        for (String note :
                StringUtils.split(close < 0 ? "" : comment.substring(rule.id().length() + 2, close), ";")) {
            notes.add(note.replace("§", "").strip());
        }
        notes.removeIf(String::isEmpty);
        boolean helper = notes.remove(Printer.HELPER);
        return new Rule(
                rule.id(),
                rule.parameters(),
                rule.body(),
                List.copyOf(notes),
                comment.substring(close + 1).strip(),
                helper);
    }

    public List<Rule> rules() {
        return List.copyOf(rules.values());
    }

    /** Where one of these very rules, or an expression or a value in one, starts. */
    public Optional<Integer> offsetOf(Object part) {
        return Optional.ofNullable(offsets.get(part));
    }
}
