package org.zcics.runtime.command;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.zcics.runtime.datastream.Aid;

/** An option of HANDLE AID: a name for the keys in {@code aids}. */
public record Key(String name, List<Aid> aids) implements Keyword {
    /** Counts only for a key that has no handler of its own. */
    public static final Key ANYKEY = new Key("ANYKEY", List.copyOf(EnumSet.range(Aid.CLEAR, Aid.PF24)));

    static Key[] all() {
        List<Key> keys = new ArrayList<>(List.of(ANYKEY));
        for (Aid aid : EnumSet.range(Aid.ENTER, Aid.PF24)) {
            keys.add(new Key(aid.name(), List.of(aid)));
        }
        keys.add(new Key("LIGHTPEN", List.of(Aid.SELECT)));
        // These come from partitions, card readers and trigger fields, which no terminal here has.
        for (String name : List.of("CLRPARTN", "OPERID", "TRIGGER")) {
            keys.add(new Key(name, List.of()));
        }
        return keys.toArray(new Key[0]);
    }
}
