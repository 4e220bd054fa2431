package dev.twinmark.impact;

/**
 * A passage of whole lines that comes out differently. Taken as a document of its own, {@code markdown} gives {@code
 * before} and {@code after}, with raw HTML allowed.
 *
 * @param markdown the lines; where they hold a definition that only a link would show, such a link follows them
 */
public record Change(int firstLine, int lastLine, String markdown, String before, String after) {}
