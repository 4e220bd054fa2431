package dev.twinmark.model.engine;

import com.ibm.icu.lang.UCharacter;
import org.apache.commons.lang3.StringUtils;

/** How labels are compared. */
public final class Labels {
    private Labels() {}

    /** Two labels match if this is equal for both. */
    public static String normalized(String label) {
        return String.join(" ", StringUtils.split(UCharacter.foldCase(label, true), " \t\n"));
    }
}
