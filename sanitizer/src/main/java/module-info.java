/** Renders Markdown with the harmless part of its raw HTML. */
module dev.twinmark.sanitizer {
    requires transitive dev.twinmark;
    requires org.jsoup;
    requires static org.jspecify;

    exports dev.twinmark.sanitizer;
}
