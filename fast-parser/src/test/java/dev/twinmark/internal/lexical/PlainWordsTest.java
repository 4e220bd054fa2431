package dev.twinmark.internal.lexical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.Markdown;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

class PlainWordsTest {
    @Test
    void aJvmFallsBackOnlyWhenAskedTo() {
        assertEquals(Boolean.getBoolean("twinmark.plain"), Words.PLAIN);
    }

    @Test
    void theLibraryWorksWhereVarHandleIsMissing() throws Exception {
        URL library = Markdown.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader without = new URLClassLoader(new URL[] {library}, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.equals("java.lang.invoke.VarHandle")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        }) {
            assertEquals(
                    true,
                    without.loadClass(Words.class.getName()).getField("PLAIN").get(null));

            String text = "# Crème & \"brûlée\"\r\n\n> 重要的 *words* <b> www.example.com\n\n```\na < b\n```\n";
            byte[] bytes = text.getBytes(UTF_8);
            Class<?> type = without.loadClass(Markdown.class.getName());
            Object gfm = type.getMethod("gfm").invoke(null);
            assertEquals(
                    Markdown.gfm().toHtml(text),
                    type.getMethod("toHtml", String.class).invoke(gfm, text));
            assertArrayEquals(Markdown.gfm().toHtml(bytes), (byte[])
                    type.getMethod("toHtml", byte[].class).invoke(gfm, (Object) bytes));
        }
    }
}
