package dev.twinmark.model.grammar;

/** What can be passed to a rule: a value, or an expression that the rule will match. */
public interface Argument {
    Value value();
}
