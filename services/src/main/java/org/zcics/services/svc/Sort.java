package org.zcics.services.svc;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;

/**
 * ZSORT, z390's sort of records that a program puts and then gets. Register 0 says which of the three requests it is,
 * and register 1 points to the description or the record. Records with equal keys keep their order.
 */
final class Sort {
    private static final int START = 1;
    private static final int PUT = 2;
    private static final int GET = 3;
    private static final int NO_MORE = 4;

    /** A description is the record length, a word that z390 sizes its table by, and the fields. */
    private static final int FIRST_FIELD = 8;
    /** A field is an offset and a length, and a halfword each for type and order. The last has the type's top bit on. */
    private static final int FIELD_SIZE = 12;

    private static final int MOST_MEGABYTES = 256;
    private static final int BYTES_AROUND_A_RECORD = 64;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Entry(byte[] key, byte[] record) {}

    private final List<SortField> fields = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private int recordLength;
    private long size;
    /** How many records have been got. */
    private int next;

    void serve(Cpu cpu) {
        int request = cpu.word(0);
        require(request == START || request == PUT || request == GET, "register 0 names no request");
        require(request == START || !fields.isEmpty(), "PUT and GET need ISORT first");
        cpu.setWord(15, request == GET && next == entries.size() ? NO_MORE : 0);
        if (request == START) {
            start(cpu.storage(), cpu.address(1));
        } else if (request == PUT) {
            put(cpu.storage().read(cpu.address(1), recordLength));
        } else if (next < entries.size()) {
            if (next == 0) {
                entries.sort((one, other) -> Arrays.compareUnsigned(one.key(), other.key()));
            }
            cpu.storage().write(cpu.address(1), entries.get(next++).record());
        }
    }

    private void start(Storage storage, int description) {
        fields.clear();
        entries.clear();
        size = 0;
        next = 0;
        recordLength = storage.loadWord(description);
        SortField.Type[] types = SortField.Type.values();
        boolean last = false;
        for (int at = description + FIRST_FIELD; !last; at += FIELD_SIZE) {
            int offset = storage.loadWord(at);
            int length = storage.loadWord(at + 4);
            int type = storage.loadByte(at + 9);
            require(offset >= 0 && length > 0 && (long) offset + length <= recordLength, "a field lies outside LRECL");
            require(type >= 1 && type <= types.length, "a field has no known type");
            fields.add(new SortField(offset, length, types[type - 1], storage.loadHalfword(at + 10) != 0));
            last = storage.loadHalfword(at + 8) < 0;
        }
    }

    private void put(byte[] record) {
        require(next == 0, "PUT cannot follow GET");
        ByteArrayOutputStream key = new ByteArrayOutputStream();
        for (SortField field : fields) {
            field.appendKey(record, key);
        }
        size += (long) record.length + key.size() + BYTES_AROUND_A_RECORD;
        require(size >> 20 < MOST_MEGABYTES, "the records take more than " + MOST_MEGABYTES + " MB");
        entries.add(new Entry(key.toByteArray(), record));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw SystemAbend.refusing(Svc.ZSORT.number(), "ZSORT: " + otherwise);
        }
    }
}
