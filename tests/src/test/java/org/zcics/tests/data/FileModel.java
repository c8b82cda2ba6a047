package org.zcics.tests.data;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What IBM's reference says of one task's commands on a KSDS with two indexes and on an RRDS, in terms of sorted maps. */
final class FileModel {
    enum Operation {
        WRITE(12, "WRITE FILE('PEOPLE') FROM(AREA) LENGTH(20) RIDFLD(KEY)"),
        READ(3, "READ FILE('PEOPLE') INTO(AREA) RIDFLD(KEY)"),
        READ_OR_HIGHER(3, "READ FILE('PEOPLE') INTO(AREA) RIDFLD(KEY) GTEQ"),
        READ_GENERIC(2, "READ FILE('PEOPLE') INTO(AREA) RIDFLD(KEY) GENERIC KEYLENGTH(2)"),
        READ_NAME(3, "READ FILE('BYNAME') INTO(AREA) RIDFLD(KEY)"),
        READ_TOWN(3, "READ FILE('BYTOWN') INTO(AREA) RIDFLD(KEY)"),
        OBSERVE(4, "READ FILE('PEOPLE') INTO(AREA) RIDFLD(KEY) GTEQ"),
        READ_UPDATE(8, "READ FILE('PEOPLE') INTO(AREA) RIDFLD(KEY) UPDATE"),
        REWRITE(6, "REWRITE FILE('PEOPLE') FROM(AREA) LENGTH(20)"),
        DELETE_HELD(1, "DELETE FILE('PEOPLE')"),
        UNLOCK(1, "UNLOCK FILE('PEOPLE')"),
        DELETE(2, "DELETE FILE('PEOPLE') RIDFLD(KEY)"),
        DELETE_GENERIC(1, "DELETE FILE('PEOPLE') RIDFLD(KEY) GENERIC KEYLENGTH(2)"),
        DELETE_TOWN(1, "DELETE FILE('BYTOWN') RIDFLD(KEY)"),
        START(4, "STARTBR FILE('PEOPLE') RIDFLD(KEY); OC EIBRESP,EIBRESP; BNZ *+10; MVC WIDE,KEY"),
        NEXT(8, "READNEXT FILE('PEOPLE') INTO(AREA) RIDFLD(WIDE)"),
        PREVIOUS(6, "READPREV FILE('PEOPLE') INTO(AREA) RIDFLD(WIDE)"),
        END(1, "ENDBR FILE('PEOPLE')"),
        WRITE_SLOT(2, "WRITE FILE('SLOTS') FROM(AREA) LENGTH(10) RIDFLD(NUM) RRN"),
        READ_SLOT(2, "READ FILE('SLOTS') INTO(AREA) RIDFLD(NUM) RRN GTEQ"),
        DELETE_SLOT(2, "DELETE FILE('SLOTS') RIDFLD(NUM) RRN"),
        COMMIT(3, "SYNCPOINT"),
        ROLLBACK(2, "SYNCPOINT ROLLBACK");

        final int weight;
        final String command;

        Operation(int weight, String command) {
            this.weight = weight;
            this.command = command;
        }
    }

    record Request(Operation operation, String key, String name, String town) {
        Request withKey(String other) {
            return new Request(operation, other, name, town);
        }

        String record() {
            return (key + name + town).strip();
        }

        String argument() {
            return switch (operation) {
                case READ_NAME -> name;
                case READ_TOWN, DELETE_TOWN -> town;
                default -> key;
            };
        }

        int slot() {
            return 1 + Integer.parseInt(key) % 7;
        }
    }

    private record Data(TreeMap<String, String> people, TreeMap<Integer, String> slots) {
        Data copy() {
            return new Data(new TreeMap<>(people), new TreeMap<>(slots));
        }
    }

    private static final String NORMAL = "NORMAL";
    private static final String NOTFND = "NOTFND/80";
    private static final String DUPREC = "DUPREC/150";
    private static final String DUPKEY = "DUPKEY/140";

    private Data committed = new Data(new TreeMap<>(), new TreeMap<>(Map.of(1, "first", 3, "third", 4, "fourth")));
    private Data own;
    private String held;

    /** The browse: the key last read or started at, null if there is none, and the way of the last read or 0. */
    private String browsed;

    private int direction;

    FileModel() {
        Stream.of("0010Ann   Oslo", "0020Bob   Rome", "0030Cy    Oslo", "0110Dee   Bern", "0120Eve   Oslo")
                .forEach(record -> committed.people.put(record.substring(0, 4), record));
        own = committed.copy();
    }

    /** The key of the record that is held for update; null if none is. */
    String held() {
        return held;
    }

    /** The result, followed by the record if one is read. */
    String perform(Request request) {
        String key = request.key();
        return switch (request.operation()) {
            case WRITE -> own.people.containsKey(key) ? DUPREC : put(request);
            case READ -> found(own.people.get(key));
            case READ_OR_HIGHER -> found(own.people.ceilingEntry(key));
            case READ_GENERIC -> found(group(key).firstEntry());
            case READ_NAME -> first(where(4, request.name()));
            case READ_TOWN -> first(where(10, request.town()));
            case OBSERVE -> found(committed.people.ceilingEntry(key));
            case READ_UPDATE -> readForUpdate(key);
            case REWRITE -> changeHeld("INVREQ/30", old -> old.equals(key) ? put(request) : "ILLOGIC/110");
            case DELETE_HELD -> changeHeld("INVREQ/31", old -> removed(own.people.remove(old)));
            case UNLOCK -> {
                held = null;
                yield NORMAL;
            }
            case DELETE -> removed(own.people.remove(key));
            case DELETE_GENERIC -> group(key).keySet().removeIf(any -> true) ? NORMAL : NOTFND;
            case DELETE_TOWN -> deleteFirst(where(10, request.town()));
            case START -> start(key);
            case NEXT -> browsed == null ? "INVREQ/34" : browse(1);
            case PREVIOUS -> browsed == null ? "INVREQ/41" : browse(-1);
            case END -> end();
            case WRITE_SLOT -> own.slots.putIfAbsent(request.slot(), key + request.name()) == null ? NORMAL : DUPREC;
            case READ_SLOT -> found(own.slots.ceilingEntry(request.slot()));
            case DELETE_SLOT -> removed(own.slots.remove(request.slot()));
            case COMMIT -> syncpoint(own);
            case ROLLBACK -> syncpoint(committed);
        };
    }

    private static String found(Map.Entry<?, String> entry) {
        return found(entry == null ? null : entry.getValue());
    }

    private static String found(String record) {
        return record == null ? NOTFND : NORMAL + " " + record;
    }

    private static String removed(String record) {
        return record == null ? NOTFND : NORMAL;
    }

    private static String first(List<String> records) {
        return records.isEmpty() ? NOTFND : (records.size() > 1 ? DUPKEY : NORMAL) + " " + records.get(0);
    }

    private NavigableMap<String, String> group(String key) {
        return own.people.subMap(key.substring(0, 2), true, key.substring(0, 2) + "99", true);
    }

    private List<String> where(int offset, String value) {
        return own.people.values().stream()
                .filter(record -> record.startsWith(value.strip(), offset))
                .toList();
    }

    private String put(Request request) {
        if (where(4, request.name()).stream().anyMatch(other -> !other.startsWith(request.key()))) {
            return DUPREC;
        }
        own.people.put(request.key(), request.record());
        return NORMAL;
    }

    private String deleteFirst(List<String> records) {
        records.stream().limit(1).forEach(own.people.values()::remove);
        return StringUtils.substringBefore(first(records), " ");
    }

    private String readForUpdate(String key) {
        if (held != null) {
            return "INVREQ/28";
        }
        held = own.people.containsKey(key) ? key : null;
        return found(own.people.get(key));
    }

    private String changeHeld(String ifNone, UnaryOperator<String> change) {
        String key = held;
        held = null;
        return key == null ? ifNone : own.people.containsKey(key) ? change.apply(key) : NOTFND;
    }

    private String start(String key) {
        if (browsed != null) {
            return "INVREQ/33";
        }
        browsed = own.people.ceilingKey(key) == null ? null : key;
        direction = 0;
        return browsed == null ? NOTFND : NORMAL;
    }

    private String browse(int way) {
        if (direction == 0 && way < 0 && !own.people.containsKey(browsed)) {
            return NOTFND;
        }
        boolean again = way != direction;
        Map.Entry<String, String> entry = way > 0
                ? own.people.tailMap(browsed, again).firstEntry()
                : own.people.headMap(browsed, again).lastEntry();
        if (entry == null) {
            return "ENDFILE/90";
        }
        browsed = entry.getKey();
        direction = way;
        return found(entry);
    }

    private String end() {
        String result = browsed == null ? "INVREQ/35" : NORMAL;
        browsed = null;
        return result;
    }

    private String syncpoint(Data outcome) {
        committed = outcome;
        own = outcome.copy();
        held = null;
        browsed = null;
        return NORMAL;
    }
}
