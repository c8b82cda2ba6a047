package org.zcics.runtime.resource;

/** The attributes of the temporary storage queues whose names start with {@code prefix}; a + in it is any character. */
public record TsModel(String name, String prefix, boolean recoverable) {
    /** {@code queue} may come with or without its trailing blanks. */
    public boolean matches(String queue) {
        for (int at = 0; at < prefix.length(); at++) {
            char wanted = prefix.charAt(at);
            if (wanted != '+' && wanted != (at < queue.length() ? queue.charAt(at) : ' ')) {
                return false;
            }
        }
        return true;
    }
}
