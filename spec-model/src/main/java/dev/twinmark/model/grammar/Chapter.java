package dev.twinmark.model.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.TriFunction;

/**
 * Collects the rules of one file, in order, into an overlay. A rule's body is given as a lambda, which only names its
 * parameters and lets it refer to rules that come later: it is called once, to get the expression.
 */
public final class Chapter {
    private final String section;
    private final String title;
    private final List<Supplier<Rule>> rules = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<TreeFunction> functions = new ArrayList<>();

    /** The section of the specification, or the name of an extension. Rules cite it unless they say more. */
    public Chapter(String section, String title) {
        this.section = section;
        this.title = title;
    }

    /** A rule that other rules can call. Without arguments it is a call of itself. */
    public record Ref(Head head) implements Part {
        public String id() {
            return head.id;
        }

        public Expr of(Argument... arguments) {
            return call(id(), arguments);
        }

        /** A call of the rule that had this id before the overlay in which it is written. */
        public Expr base(Argument... arguments) {
            return call(Overlay.BASE + id(), arguments);
        }

        @Override
        public Expr expr() {
            return of();
        }

        private static Expr call(String id, Argument[] arguments) {
            return new Expr.Call(
                    id, Arrays.stream(arguments).map(Argument::value).toList());
        }
    }

    /** Starts a rule. The signature is its id, perhaps with parameters, as in {@code item.continuation(width)}. */
    public Head rule(String signature, String sentence) {
        return head(signature, sentence, false);
    }

    /** Starts a rule that only shortens others. */
    public Head helper(String signature, String sentence) {
        return head(signature, sentence, true);
    }

    /** Starts a rule that takes the place of another. The sentence says what changes. */
    public Head replace(Ref old, String sentence) {
        return new Head(old.id(), old.head.parameters, old.head.citations, sentence, old.head.helper);
    }

    private Head head(String signature, String sentence, boolean helper) {
        List<String> words = List.of(StringUtils.split(signature, "(), "));
        return new Head(words.get(0), words.subList(1, words.size()), List.of(section), sentence, helper);
    }

    public <T extends Table> T table(T table) {
        tables.add(table);
        return table;
    }

    public TreeFunction function(String name, String sentence, Ref... runs) {
        TreeFunction function = new TreeFunction(
                name,
                StringUtils.normalizeSpace(sentence),
                Arrays.stream(runs).map(Ref::id).toList());
        functions.add(function);
        return function;
    }

    public Overlay overlay() {
        return new Overlay(
                title, rules.stream().map(Supplier::get).toList(), List.copyOf(tables), List.copyOf(functions));
    }

    /** A rule that still lacks its body. */
    public final class Head {
        private final String id;
        private final List<String> parameters;
        private final List<String> citations;
        private final String sentence;
        private final boolean helper;

        private Head(String id, List<String> parameters, List<String> citations, String sentence, boolean helper) {
            this.id = id;
            this.parameters = parameters;
            this.citations = citations;
            this.sentence = StringUtils.normalizeSpace(sentence);
            this.helper = helper;
        }

        /** What the rule states. A citation that does not start with a section is in the chapter's. */
        public Head cites(String... parts) {
            List<String> cited = Arrays.stream(parts)
                    .map(part -> Character.isDigit(part.charAt(0)) ? part : section + " " + part)
                    .toList();
            return new Head(id, parameters, cited, sentence, helper);
        }

        public Ref is(Supplier<Part> body) {
            rules.add(() -> new Rule(id, parameters, body.get().expr(), citations, sentence, helper));
            return new Ref(this);
        }

        public Ref is(Function<Value.Name, Part> body) {
            return is(() -> body.apply(parameter(0)));
        }

        public Ref is(BiFunction<Value.Name, Value.Name, Part> body) {
            return is(() -> body.apply(parameter(0), parameter(1)));
        }

        public Ref is(TriFunction<Value.Name, Value.Name, Value.Name, Part> body) {
            return is(() -> body.apply(parameter(0), parameter(1), parameter(2)));
        }

        private Value.Name parameter(int index) {
            return new Value.Name(parameters.get(index));
        }
    }
}
