package dev.twinmark.cli.differential;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a positive number of seconds, such as {@code 30} or {@code 0.5}. */
final class Seconds implements ITypeConverter<Duration> {

    @Override
    public Duration convert(String value) {
        long millis = value.matches("\\d{1,8}(\\.\\d+)?|\\.\\d+") ? Math.round(Double.parseDouble(value) * 1000) : 0;
        if (millis == 0) {
            throw new TypeConversionException("'" + value + "' is not a number of seconds from 0.001 to 99999999");
        }
        return Duration.ofMillis(millis);
    }
}
