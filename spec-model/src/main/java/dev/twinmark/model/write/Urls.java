package dev.twinmark.model.write;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** Destinations as they are written in HTML. */
final class Urls {
    private Urls() {}

    private static final String KEPT = "-._~:/?#@!$&'()*+,;=";
    private static final Set<String> SCHEMES =
            Set.of("http", "https", "mailto", "tel", "sms", "ftp", "ftps", "irc", "ircs", "xmpp");
    private static final List<String> IMAGE_DATA = Stream.of("png", "gif", "jpeg", "webp")
            .flatMap(type -> Stream.of("data:image/" + type + ";", "data:image/" + type + ","))
            .toList();

    static String encoded(String destination) {
        byte[] bytes = destination.getBytes(StandardCharsets.UTF_8);
        StringBuilder url = new StringBuilder();
        for (int at = 0; at < bytes.length; at++) {
            if (CharUtils.isAsciiAlphanumeric((char) bytes[at])
                    || KEPT.indexOf(bytes[at]) >= 0
                    || (bytes[at] == '%' && isHexDigit(bytes, at + 1) && isHexDigit(bytes, at + 2))) {
                url.append((char) bytes[at]);
            } else {
                url.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[at]));
            }
        }
        return url.toString();
    }

    private static boolean isHexDigit(byte[] bytes, int at) {
        return at < bytes.length && HexFormat.isHexDigit(bytes[at] & 0xFF);
    }

    static boolean isAllowedInLink(String destination) {
        String url = asABrowserReadsIt(destination);
        String scheme = StringUtils.substringBefore(url, ':');
        boolean hasScheme = url.contains(":")
                && CharUtils.isAsciiAlpha(url.charAt(0))
                && scheme.chars()
                        .allMatch(character ->
                                CharUtils.isAsciiAlphanumeric((char) character) || "+-.".indexOf(character) >= 0);
        return !hasScheme || SCHEMES.contains(scheme);
    }

    static boolean isAllowedInImage(String destination) {
        return isAllowedInLink(destination) || IMAGE_DATA.stream().anyMatch(asABrowserReadsIt(destination)::startsWith);
    }

    /** Without control characters and leading spaces, and with ASCII letters in lower case. */
    private static String asABrowserReadsIt(String destination) {
        StringBuilder url = new StringBuilder();
        destination
                .chars()
                .filter(character -> !CharUtils.isAsciiControl((char) character))
                .dropWhile(character -> character == ' ')
                .forEach(character -> url.append((char)
                        (CharUtils.isAsciiAlpha((char) character) ? Character.toLowerCase(character) : character)));
        return url.toString();
    }
}
