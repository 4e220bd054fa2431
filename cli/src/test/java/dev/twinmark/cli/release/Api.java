package dev.twinmark.cli.release;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;

/** The declarations of the packages that stay compatible, as a jar of classes without code. */
final class Api {
    /** Those of docs/architecture.md. */
    static final Set<String> PACKAGES = Set.of(
            "dev.twinmark",
            "dev.twinmark.model",
            "dev.twinmark.model.options",
            "dev.twinmark.model.tree",
            "dev.twinmark.model.trace",
            "dev.twinmark.model.write",
            "dev.twinmark.model.catalogue",
            "dev.twinmark.explain",
            "dev.twinmark.lint",
            "dev.twinmark.impact",
            "dev.twinmark.equivalence",
            "dev.twinmark.equivalence.generate",
            "dev.twinmark.equivalence.shrink",
            "dev.twinmark.differential",
            "dev.twinmark.differential.subject",
            "dev.twinmark.differential.fuzz",
            "dev.twinmark.differential.blame",
            "dev.twinmark.differential.html");

    private Api() {}

    /** Reads jars and folders of classes. The same classes give the same bytes. */
    static byte[] of(List<Path> classPath) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Path entry : classPath) {
            if (Files.isDirectory(entry)) {
                collect(entry, classes);
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(entry)) {
                    collect(jar.getPath("/"), classes);
                }
            }
        }
        var bytes = new ByteArrayOutputStream();
        try (var jar = new ZipOutputStream(bytes)) {
            for (var named : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(named.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                jar.write(named.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void collect(Path root, Map<String, byte[]> classes) throws IOException {
        for (String name : PACKAGES) {
            Path folder = root.resolve(name.replace('.', '/'));
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    try (var in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
                        ClassFile type = new ClassFile(in);
                        if (isVisible(
                                type.getInnerAccessFlags() < 0 ? type.getAccessFlags() : type.getInnerAccessFlags())) {
                            var bytes = new ByteArrayOutputStream();
                            writeDeclarations(type, bytes);
                            classes.put(type.getName().replace('.', '/') + ".class", bytes.toByteArray());
                        }
                    }
                }
            }
        }
    }

    private static void writeDeclarations(ClassFile type, OutputStream out) throws IOException {
        type.getFields().removeIf(field -> !isVisible(field.getAccessFlags()));
        type.getMethods().removeIf(method -> !isVisible(method.getAccessFlags()));
        type.getMethods().forEach(method -> method.removeCodeAttribute());
        // These only name code and private members.
        List.of("BootstrapMethods", "Record", "NestHost", "NestMembers").forEach(type::removeAttribute);
        type.compact();
        type.write(new DataOutputStream(out));
    }

    private static boolean isVisible(int flags) {
        return AccessFlag.isPublic(flags) || AccessFlag.isProtected(flags);
    }
}
