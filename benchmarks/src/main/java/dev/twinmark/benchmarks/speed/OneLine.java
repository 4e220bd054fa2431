package dev.twinmark.benchmarks.speed;

/** The least that a Java program can do, which the command's start-up is held against. */
public final class OneLine {
    private OneLine() {}

    public static void main(String[] args) {
        System.out.println("one line");
    }
}
