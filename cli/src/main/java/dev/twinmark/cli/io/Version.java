package dev.twinmark.cli.io;

import java.util.Objects;

/** The versions that the command reports. */
public final class Version {
    /** The version of CommonMark. */
    public static final String SPECIFICATION = "0.31.2";

    private Version() {}

    /** Twinmark's version, from the jar's manifest. */
    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
