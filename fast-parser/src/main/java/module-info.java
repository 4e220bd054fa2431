/** A CommonMark and GitHub Flavored Markdown parser that is safe by default and has no dependencies. */
module dev.twinmark {
    requires static org.jspecify;

    exports dev.twinmark;
}
