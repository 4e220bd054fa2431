package dev.twinmark.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.CodeBlock;
import dev.twinmark.Link;
import dev.twinmark.Paragraph;
import dev.twinmark.internal.block.Blocks;
import dev.twinmark.internal.inline.Marks;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HookedTest {
    @Test
    void nodesAreBuiltOnlyForWhatAHookAsksFor() {
        assertBuilt(CodeBlock.class, Set.of(Blocks.INDENTED_CODE, Blocks.FENCED_CODE), Set.of());
        assertBuilt(Paragraph.class, Set.of(Blocks.PARAGRAPH, Blocks.LIST), Set.of());
        assertBuilt(Link.class, Set.of(), Set.of(Marks.LINK, Marks.ADDRESS));
    }

    @Test
    void aProviderSeesEveryBlockThatHasATag() {
        Hooked hooked = Hooked.by(Set.of(), true, false);
        assertEquals(Set.of(Blocks.CLOSE, Blocks.DEFINITION), kinds(kind -> !hooked.block(kind)));
    }

    private static void assertBuilt(Class<?> rendered, Set<Integer> blocks, Set<Integer> marks) {
        Hooked hooked = Hooked.by(Set.of(rendered), false, false);
        assertEquals(blocks, kinds(hooked::block));
        assertEquals(marks, kinds(hooked::mark));
    }

    private static Set<Integer> kinds(IntPredicate chosen) {
        return IntStream.range(0, Long.SIZE).filter(chosen).boxed().collect(Collectors.toSet());
    }
}
