package dev.twinmark.internal.inline;

import dev.twinmark.LinkKind;
import dev.twinmark.LinkTarget;
import dev.twinmark.ReferenceResolver;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.IntList;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.lexical.LinkParts;
import dev.twinmark.internal.lexical.Urls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows the text of a link or image, and the targets found that way in one block.
 *
 * <pre>
 * DESTINATION_FROM, DESTINATION_TO, TITLE_FROM, TITLE_TO    not yet decoded
 * LABEL_FROM, LABEL_TO                                      empty for an inline link
 * FORM                                                      an index in FORMS
 * RESOLVED                                                  an index in the resolver's answers, or -1
 * DEFINITION                                                a record in Definitions, or -1
 * </pre>
 *
 * <p>Rules: link.inline, link.full, link.collapsed, link.shortcut.
 */
public final class Links {
    private static final int DESTINATION_FROM = 0;
    private static final int DESTINATION_TO = 1;
    private static final int TITLE_FROM = 2;
    private static final int TITLE_TO = 3;
    private static final int LABEL_FROM = 4;
    private static final int LABEL_TO = 5;
    private static final int FORM = 6;
    private static final int RESOLVED = 7;
    private static final int DEFINITION = 8;
    private static final int STRIDE = 9;

    private static final int INLINE = 0;
    private static final int FULL = 1;
    private static final int COLLAPSED = 2;
    private static final int SHORTCUT = 3;
    private static final LinkKind[] FORMS = {LinkKind.INLINE, LinkKind.FULL, LinkKind.COLLAPSED, LinkKind.SHORTCUT};

    private final InlineText text;
    private final Definitions definitions;
    private final @Nullable ReferenceResolver resolver;
    private final Backslash inTitles;
    private final Budget budget;
    private final IntList fields;
    private final List<LinkTarget> answers = new ArrayList<>();

    Links(InlineText text, Definitions definitions, Options options, Budget budget, IntList storage) {
        this.text = text;
        this.definitions = definitions;
        this.resolver = options.resolver();
        this.inTitles = Backslash.inTitles(options);
        this.budget = budget;
        this.fields = storage;
    }

    void clear() {
        fields.truncate(0);
        answers.clear();
    }

    /** If the brackets at two positions are the text of a link, records it as {@link #last} and returns its end; or -1. */
    int match(int open, int close) {
        int after = close + 1;
        int end = text.at(after) == '(' ? matchInline(after) : -1;
        if (end >= 0 || (!definitions.hasLinks() && resolver == null)) {
            return end;
        }
        int labelEnd = text.at(after) == '[' ? Labels.linkLabelEnd(text.bytes, after, text.to) : -1;
        if (labelEnd >= 0) {
            return lookUp(after + 1, labelEnd - 1, FULL) ? labelEnd : -1;
        }
        boolean collapsed = text.at(after) == '[' && text.at(after + 1) == ']';
        boolean found = Labels.linkLabelEnd(text.bytes, open, text.to) == after
                && lookUp(open + 1, close, collapsed ? COLLAPSED : SHORTCUT);
        return !found ? -1 : collapsed ? after + 2 : after;
    }

    private int matchInline(int parenthesis) {
        byte[] bytes = text.bytes;
        int destination = Ascii.skipSpacesAndLineEnd(bytes, parenthesis + 1, text.to);
        int destinationEnd = LinkParts.destinationEnd(bytes, destination, text.to);
        if (destinationEnd < 0) {
            return -1;
        }
        int title = Ascii.skipSpacesAndLineEnd(bytes, destinationEnd, text.to);
        int titleEnd = title > destinationEnd ? LinkParts.titleEnd(bytes, title, text.to) : LinkParts.NONE;
        boolean titled = titleEnd >= 0;
        int close = titled ? Ascii.skipSpacesAndLineEnd(bytes, titleEnd, text.to) : title;
        if (text.at(close) != ')') {
            return -1;
        }
        int bracket = LinkParts.bracketWidth(bytes, destination);
        add(destination + bracket, destinationEnd - bracket, titled ? title + 1 : 0, titled ? titleEnd - 1 : 0);
        setLabel(0, 0, INLINE);
        return close + 1;
    }

    private boolean lookUp(int from, int to, int form) {
        int definition = definitions.find(from, to);
        if (definition != Definitions.UNDEFINED) {
            add(
                    definitions.destinationFrom(definition),
                    definitions.destinationTo(definition),
                    definitions.titleFrom(definition),
                    definitions.titleTo(definition));
            fields.set(last() + DEFINITION, definition);
            budget.expand(definitions.cost(definition, budget.costs()), from);
        } else {
            LinkTarget target = resolver == null
                    ? null
                    : resolver.resolve(text.source.string(from, to)).orElse(null);
            if (target == null) {
                return false;
            }
            budget.expand(budget.costs().target(target.destination(), target.title()), from);
            add(0, 0, 0, 0);
            fields.set(last() + RESOLVED, answers.size());
            answers.add(target);
        }
        setLabel(from, to, form);
        return true;
    }

    private void add(int destinationFrom, int destinationTo, int titleFrom, int titleTo) {
        int link = fields.extend(STRIDE);
        fields.set(link + DESTINATION_FROM, destinationFrom);
        fields.set(link + DESTINATION_TO, destinationTo);
        fields.set(link + TITLE_FROM, titleFrom);
        fields.set(link + TITLE_TO, titleTo);
        fields.set(link + RESOLVED, -1);
        fields.set(link + DEFINITION, Definitions.UNDEFINED);
    }

    private void setLabel(int from, int to, int form) {
        fields.set(last() + LABEL_FROM, from);
        fields.set(last() + LABEL_TO, to);
        fields.set(last() + FORM, form);
    }

    int last() {
        return fields.size() - STRIDE;
    }

    public int destinationFrom(int link) {
        return fields.get(link + DESTINATION_FROM);
    }

    public int destinationTo(int link) {
        return fields.get(link + DESTINATION_TO);
    }

    public int titleFrom(int link) {
        return fields.get(link + TITLE_FROM);
    }

    public int titleTo(int link) {
        return fields.get(link + TITLE_TO);
    }

    public String label(int link) {
        return text.source.string(fields.get(link + LABEL_FROM), fields.get(link + LABEL_TO));
    }

    public LinkKind kind(int link) {
        return FORMS[fields.get(link + FORM)];
    }

    /** Whether the link has no title, and a destination in the source that HTML takes as it is. */
    public boolean isPlain(int link) {
        return fields.get(link + RESOLVED) < 0
                && titleFrom(link) == titleTo(link)
                && Urls.isPlain(text.bytes, destinationFrom(link), destinationTo(link));
    }

    public String destination(int link) {
        int answer = fields.get(link + RESOLVED);
        int definition = fields.get(link + DEFINITION);
        if (answer >= 0) {
            return answers.get(answer).destination();
        }
        return definition != Definitions.UNDEFINED
                ? definitions.destination(definition)
                : text.source.decoded(destinationFrom(link), destinationTo(link), Backslash.ESCAPES);
    }

    public String title(int link) {
        int answer = fields.get(link + RESOLVED);
        int definition = fields.get(link + DEFINITION);
        if (answer >= 0) {
            return answers.get(answer).title();
        }
        return definition != Definitions.UNDEFINED
                ? definitions.title(definition)
                : text.source.decoded(titleFrom(link), titleTo(link), inTitles);
    }
}
