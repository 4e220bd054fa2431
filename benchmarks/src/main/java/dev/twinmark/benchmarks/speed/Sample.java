package dev.twinmark.benchmarks.speed;

/** What one process measured, for each pass over a corpus. Allocation is NaN where it is not measured. */
record Sample(double passesPerSecond, double bytesPerPass) {}
