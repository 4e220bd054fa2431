package dev.twinmark.differential.subject;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The running processes of one command. None outlives {@link #close}, or the JVM. */
final class Children {
    private static final Set<Children> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Children::close)));
    }

    private final String command;
    private final Set<Child> running = ConcurrentHashMap.newKeySet();

    /** Starts share the lock and closing takes it alone, so that no process is started unseen. */
    private final ReadWriteLock starting = new ReentrantReadWriteLock();

    private volatile boolean closed;

    Children(String command) {
        if (command.isBlank()) {
            throw new SubjectUnavailableException(command, "the command is empty");
        }
        this.command = command;
    }

    Child start() {
        OPEN.add(this);
        starting.readLock().lock();
        try {
            requireOpen();
            Child child = new Child(command);
            running.add(child);
            return child;
        } finally {
            starting.readLock().unlock();
        }
    }

    /** Forgets a process that ended in good order. */
    void release(Child child) {
        running.remove(child);
    }

    void kill(Child child) {
        child.kill();
        running.remove(child);
    }

    /** Throws once closed: what a process did while it was being killed says nothing about it. */
    void requireOpen() {
        if (closed) {
            throw new CancellationException("closed");
        }
    }

    void close() {
        starting.writeLock().lock();
        try {
            closed = true;
        } finally {
            starting.writeLock().unlock();
        }
        List.copyOf(running).forEach(this::kill);
        OPEN.remove(this);
    }
}
