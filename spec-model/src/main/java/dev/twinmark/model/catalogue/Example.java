package dev.twinmark.model.catalogue;

import dev.twinmark.model.options.Options;

/** A document, the options to read it with, and its HTML when raw HTML and all URLs are allowed. */
public record Example(String markdown, Options options, String html) {}
