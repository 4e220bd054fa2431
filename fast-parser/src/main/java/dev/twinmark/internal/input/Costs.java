package dev.twinmark.internal.input;

import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.lexical.Utf8;

/** What one kind of output grows by, in bytes of UTF-8, where the input has nothing to match it. */
public interface Costs {
    /** The costs of a tree: its strings as they are, and about what a reader of it spends on an empty cell. */
    Costs TREE = new Costs() {
        @Override
        public long target(String destination, String title) {
            return Utf8.length(destination) + Utf8.length(title);
        }

        @Override
        public int padding(Alignment alignment) {
            return 10;
        }
    };

    /** One use of a definition, after escaping. A plain URL without a title must cost its length. */
    long target(String destination, String title);

    /** One cell that pads a short row of a table. */
    int padding(Alignment alignment);
}
