package dev.twinmark.model.kit;

import static dev.twinmark.model.kit.Characters.among;

import java.util.function.IntPredicate;

/** A set of code points. */
public final class CharClass {
    private final boolean[] ascii = new boolean[128];
    private final IntPredicate members;

    private CharClass(IntPredicate members) {
        this.members = members;
        for (int character = 0; character < ascii.length; character++) {
            ascii[character] = members.test(character);
        }
    }

    public static CharClass of(IntPredicate members) {
        return new CharClass(members);
    }

    public boolean has(int character) {
        return character < ascii.length ? ascii[character] : members.test(character);
    }

    public CharClass or(CharClass other) {
        return of(character -> has(character) || other.has(character));
    }

    public CharClass or(String others) {
        return or(among(others));
    }

    public CharClass negated() {
        return of(character -> !has(character));
    }
}
