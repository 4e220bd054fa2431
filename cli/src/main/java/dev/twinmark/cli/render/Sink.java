package dev.twinmark.cli.render;

import java.io.Writer;

/** A writer that has nothing of its own to flush or close. */
abstract class Sink extends Writer {
    @Override
    public void flush() {}

    @Override
    public void close() {}
}
