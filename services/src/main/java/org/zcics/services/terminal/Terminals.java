package org.zcics.services.terminal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.text.CodePage;

/** The terminals that are connected to a region. */
public final class Terminals {
    /** zCICS's terminals are DON0 to DON9, and its programs name them. */
    private static final int ZCICS_TERMINALS = 10;

    private static final int RADIX = 36;
    private static final int FIRST_LETTERED = Integer.parseInt("T000", RADIX);

    private final CodePage codePage;
    private final Executor executor;
    private final Function<Terminal, Attendant> attendants;
    private final Map<String, Terminal> byId = new ConcurrentHashMap<>();

    /** The numbers behind the ids that were given out, and not asked for by name. */
    private final BitSet numbersInUse = new BitSet();

    private final Map<Terminal, Integer> numbers = new HashMap<>();

    /** Work on {@code executor} may block for as long as a task waits. */
    Terminals(CodePage codePage, Executor executor, Function<Terminal, Attendant> attendants) {
        this.codePage = codePage;
        this.executor = executor;
        this.attendants = attendants;
    }

    /** Adds a terminal with the first free id of DON0 to DON9, T000, T001 and so on. */
    public synchronized Terminal connect(Device device) {
        for (int number = numbersInUse.nextClearBit(0); ; number = numbersInUse.nextClearBit(number + 1)) {
            Optional<Terminal> terminal = connect(device, id(number));
            if (terminal.isPresent()) {
                numbersInUse.set(number);
                numbers.put(terminal.get(), number);
                return terminal.get();
            }
        }
    }

    /** Adds a terminal with that id, unless it is in use. */
    public synchronized Optional<Terminal> connect(Device device, String id) {
        if (byId.containsKey(id)) {
            return Optional.empty();
        }
        Terminal terminal = new Terminal(id, device, this);
        byId.put(id, terminal);
        return Optional.of(terminal);
    }

    private static String id(int number) {
        return number < ZCICS_TERMINALS
                ? "DON" + number
                : Integer.toString(FIRST_LETTERED + number - ZCICS_TERMINALS, RADIX)
                        .toUpperCase(Locale.ROOT);
    }

    synchronized void remove(Terminal terminal) {
        byId.remove(terminal.id(), terminal);
        Integer number = numbers.remove(terminal);
        if (number != null) {
            numbersInUse.clear(number);
        }
    }

    /** Trailing blanks do not count. */
    public Optional<Terminal> find(String id) {
        return Optional.ofNullable(byId.get(StringUtils.stripEnd(id, " ")));
    }

    /** In the order of their ids. */
    public List<Terminal> all() {
        return byId.values().stream().sorted(Comparator.comparing(Terminal::id)).toList();
    }

    public CodePage codePage() {
        return codePage;
    }

    Executor executor() {
        return executor;
    }

    Attendant attendantFor(Terminal terminal) {
        return attendants.apply(terminal);
    }
}
