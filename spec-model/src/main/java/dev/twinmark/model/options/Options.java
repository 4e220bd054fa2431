package dev.twinmark.model.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * The language to parse. Immutable. A method that takes a name throws {@link IllegalArgumentException} for an unknown
 * one, with a message that lists the valid ones.
 *
 * @param proposals laid over the readings and extensions, first to last
 */
public record Options(Readings readings, Set<Extension> extensions, boolean smart, List<Proposal> proposals) {
    public static final Options COMMONMARK = new Options(Readings.STANDARD, Set.of(), false);

    public static final Options GFM =
            new Options(Readings.STANDARD, EnumSet.range(Extension.TABLE, Extension.TAGFILTER), false);

    /** All that a README on GitHub may use. */
    public static final Options GITHUB =
            new Options(Readings.STANDARD, EnumSet.range(Extension.TABLE, Extension.FRONT_MATTER), false);

    public Options {
        Set<Extension> copy = EnumSet.noneOf(Extension.class);
        copy.addAll(extensions);
        extensions = Collections.unmodifiableSet(copy);
        proposals = List.copyOf(proposals);
    }

    public Options(Readings readings, Set<Extension> extensions, boolean smart) {
        this(readings, extensions, smart, List.of());
    }

    /** Changes one switch, given as {@code NAME=VALUE}. */
    public Options withReading(String setting) {
        return withReading(StringUtils.substringBefore(setting, "="), StringUtils.substringAfter(setting, "="));
    }

    public Options withReading(String name, String value) {
        return new Options(readings.with(name, value), extensions, smart, proposals);
    }

    public Options withExtension(String name) {
        return withExtension(Names.find("extension", name, Extension.values()));
    }

    public Options withExtension(Extension extension) {
        Set<Extension> more = EnumSet.of(extension);
        more.addAll(extensions);
        return new Options(readings, more, smart, proposals);
    }

    public Options withSmart(boolean on) {
        return new Options(readings, extensions, on, proposals);
    }

    public Options withProposal(Proposal proposal) {
        List<Proposal> more = new ArrayList<>(proposals);
        more.add(proposal);
        return new Options(readings, extensions, smart, more);
    }

    public Options withoutProposals() {
        return new Options(readings, extensions, smart);
    }

    /** Applies one of the words that {@link #settings()} gives. */
    public Options with(String setting) {
        if (setting.equals("smart")) {
            return withSmart(true);
        }
        return setting.contains("=") ? withReading(setting) : withExtension(setting);
    }

    public boolean has(Extension extension) {
        return extensions.contains(extension);
    }

    /** How these options differ from CommonMark, proposals apart: readings as {@code NAME=VALUE}, extensions' names, {@code smart}. */
    public List<String> settings() {
        List<String> settings = new ArrayList<>(readings.settings());
        settings.removeAll(Readings.STANDARD.settings());
        extensions.stream().map(Extension::id).forEach(settings::add);
        if (smart) {
            settings.add("smart");
        }
        return List.copyOf(settings);
    }
}
