package dev.twinmark.cli.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Markdown;
import dev.twinmark.cli.Cli;
import dev.twinmark.differential.Oracle;
import dev.twinmark.lint.Linter;
import dev.twinmark.model.Model;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiParameter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import org.junit.jupiter.api.Test;

/** Has japicmp compare today's classes with the release's. */
class ReleasedApiTest {
    private static final Path BASELINE = Cli.released("api.jar");

    /** These break only a program that implements the type. */
    private static final Set<String> NEW_ABSTRACT_METHOD = Set.of(
            "METHOD_ADDED_TO_INTERFACE",
            "METHOD_ABSTRACT_ADDED_TO_CLASS",
            "METHOD_ABSTRACT_ADDED_IN_SUPERCLASS",
            "METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE");

    @Test
    void noProgramWrittenAgainstTheReleaseBreaks() throws Exception {
        String releasedJar = System.getProperty("twinmark.release");
        if (releasedJar != null) {
            Files.write(BASELINE, Api.of(List.of(Path.of(releasedJar))));
        }
        List<Path> modules = new ArrayList<>();
        for (Class<?> type : List.of(Markdown.class, Model.class, Linter.class, Oracle.class)) {
            modules.add(Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI()));
        }
        var options = new JarArchiveComparatorOptions();
        options.setNoAnnotations(true);
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> types = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(Files.readAllBytes(BASELINE), "0.1.0", "release"),
                        new JApiCmpArchive(Api.of(modules), "0.1.0", "today"));

        List<JApiClass> released = types.stream()
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .toList();
        assertEquals(
                "",
                String.join(
                        "\n", released.stream().flatMap(ReleasedApiTest::breaks).toList()));
        for (String name : Api.PACKAGES) {
            assertTrue(
                    released.stream()
                            .anyMatch(type -> type.getOldClass()
                                    .orElseThrow()
                                    .getPackageName()
                                    .equals(name)),
                    "the baseline lacks " + name);
        }
    }

    private static Stream<String> breaks(JApiClass type) {
        String name = type.getFullyQualifiedName();
        boolean open = canBeImplemented(type.getOldClass().orElseThrow());
        return Stream.of(
                        breaks(name, type, open),
                        breaks(name, type.getSuperclass(), open),
                        type.getInterfaces().stream()
                                .flatMap(part -> breaks(name + " as " + part.getFullyQualifiedName(), part, open)),
                        type.getFields().stream().flatMap(part -> breaks(name + "." + part.getName(), part, open)),
                        type.getConstructors().stream().flatMap(part -> breaks("new " + signature(part), part, open)),
                        type.getMethods().stream()
                                .flatMap(part -> Stream.of(
                                                Stream.of(part, part.getReturnType()), part.getParameters().stream())
                                        .<JApiCompatibility>flatMap(pieces -> pieces.map(JApiCompatibility.class::cast))
                                        .flatMap(piece -> breaks(name + "." + signature(part), piece, open))))
                .flatMap(lines -> lines)
                .distinct();
    }

    private static Stream<String> breaks(String name, JApiCompatibility part, boolean open) {
        return part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(JApiCompatibilityChange::getType)
                .filter(change -> open || !NEW_ABSTRACT_METHOD.contains(change.name()))
                .map(change -> name + ": " + change);
    }

    private static boolean canBeImplemented(CtClass type) {
        return type.getClassFile2().getAttribute("PermittedSubclasses") == null
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface() || type.getConstructors().length > 0);
    }

    private static String signature(JApiBehavior member) {
        return member.getName()
                + member.getParameters().stream().map(JApiParameter::getType).toList();
    }
}
