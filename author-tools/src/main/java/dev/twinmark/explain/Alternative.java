package dev.twinmark.explain;

/**
 * Another reading, under which the model gives another result here.
 *
 * @param reading as {@code NAME=VALUE}
 * @param result what it gives, such as "a heading inside the list item"
 */
public record Alternative(String reading, String result) {}
