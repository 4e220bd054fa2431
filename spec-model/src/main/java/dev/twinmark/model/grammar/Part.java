package dev.twinmark.model.grammar;

/** What can stand in a rule's body: an expression, a name, or a rule without parameters. */
public interface Part extends Argument {
    Expr expr();

    /** A literal is passed as its text, and a name as itself, so that each argument has one form. */
    @Override
    default Value value() {
        Expr expr = expr();
        if (expr instanceof Expr.Literal literal && !literal.anyCase()) {
            return new Value.Text(literal.text());
        }
        return expr instanceof Expr.Again again ? new Value.Name(again.name()) : new Value.Quoted(expr);
    }
}
