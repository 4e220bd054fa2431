package dev.twinmark.model.write;

import static dev.twinmark.model.kit.Characters.ASCII_CONTROL;
import static dev.twinmark.model.kit.Characters.HEX_DIGIT;
import static dev.twinmark.model.kit.Characters.LETTER;
import static dev.twinmark.model.kit.Characters.LETTER_OR_DIGIT;

import dev.twinmark.model.kit.CharClass;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Destinations as they are written in HTML. */
final class Urls {
    private Urls() {}

    private static final CharClass KEPT = LETTER_OR_DIGIT.or("-._~:/?#@!$&'()*+,;=");
    private static final CharClass IN_SCHEME = LETTER_OR_DIGIT.or("+-.");
    private static final Set<String> SCHEMES =
            Set.of("http", "https", "mailto", "tel", "sms", "ftp", "ftps", "irc", "ircs", "xmpp");
    private static final List<String> IMAGE_DATA = Stream.of("png", "gif", "jpeg", "webp")
            .flatMap(type -> Stream.of("data:image/" + type + ";", "data:image/" + type + ","))
            .toList();

    static String encoded(String destination) {
        byte[] bytes = destination.getBytes(StandardCharsets.UTF_8);
        StringBuilder url = new StringBuilder();
        for (int at = 0; at < bytes.length; at++) {
            if (KEPT.has(bytes[at] & 0xFF)
                    || (bytes[at] == '%' && isHexDigit(bytes, at + 1) && isHexDigit(bytes, at + 2))) {
                url.append((char) bytes[at]);
            } else {
                url.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[at]));
            }
        }
        return url.toString();
    }

    private static boolean isHexDigit(byte[] bytes, int at) {
        return at < bytes.length && HEX_DIGIT.has(bytes[at] & 0xFF);
    }

    static boolean isAllowedInLink(String destination) {
        String url = asABrowserReadsIt(destination);
        String scheme = StringUtils.substringBefore(url, ':');
        boolean hasScheme =
                url.contains(":") && LETTER.has(url.charAt(0)) && scheme.chars().allMatch(IN_SCHEME::has);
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
                .filter(character -> !ASCII_CONTROL.has(character))
                .dropWhile(character -> character == ' ')
                .forEach(character ->
                        url.append((char) (LETTER.has(character) ? Character.toLowerCase(character) : character)));
        return url.toString();
    }
}
