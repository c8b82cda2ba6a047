package org.zcics.runtime.command;

/** EIBRCODE. The older command groups each have codes of their own in byte 0; the others put RESP in byte 3. */
final class ResponseCodes {
    private static final int GENERAL = 0x02;
    private static final int TERMINAL = 0x04;
    private static final int FILE = 0x06;
    private static final int TRANSIENT_DATA = 0x08;
    private static final int TEMPORARY_STORAGE = 0x0A;
    private static final int STORAGE = 0x0C;
    private static final int PROGRAM = 0x0E;
    private static final int INTERVAL = 0x10;
    private static final int TASK = 0x12;
    private static final int BMS = 0x18;
    private static final int BUILT_IN = 0x20;

    private ResponseCodes() {}

    static long of(Condition condition, int group) {
        long first = firstByte(condition, group);
        return first != 0 ? first << 40 : (long) condition.resp() << 16;
    }

    private static int firstByte(Condition condition, int group) {
        return switch (group) {
            case GENERAL ->
                switch (condition) {
                    case INVREQ -> 0xE0;
                    default -> remote(condition);
                };
            case TERMINAL ->
                switch (condition) {
                    case NOTALLOC -> 0xD5;
                    case INVREQ -> 0xE0;
                    case LENGERR -> 0xE1;
                    case TERMIDERR -> 0xE6;
                    case TERMERR -> 0xF1;
                    default -> remote(condition);
                };
            case FILE ->
                switch (condition) {
                    case FILENOTFOUND -> 0x01;
                    case ILLOGIC -> 0x02;
                    case LOCKED -> 0x03;
                    case RECORDBUSY -> 0x05;
                    case INVREQ -> 0x08;
                    case NOTOPEN -> 0x0C;
                    case DISABLED -> 0x0D;
                    case ENDFILE -> 0x0F;
                    case IOERR -> 0x80;
                    case NOTFND -> 0x81;
                    case DUPREC -> 0x82;
                    case NOSPACE -> 0x83;
                    case DUPKEY -> 0x84;
                    case SUPPRESSED -> 0x85;
                    case LOADING -> 0x86;
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            case TRANSIENT_DATA ->
                switch (condition) {
                    case QZERO -> 0x01;
                    case QIDERR -> 0x02;
                    case IOERR -> 0x04;
                    case NOTOPEN -> 0x08;
                    case NOSPACE -> 0x10;
                    case QBUSY -> 0xC0;
                    case INVREQ -> 0xE0;
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            case TEMPORARY_STORAGE ->
                switch (condition) {
                    case ITEMERR -> 0x01;
                    case QIDERR -> 0x02;
                    case IOERR -> 0x04;
                    case NOSPACE -> 0x08;
                    case INVREQ -> 0x20;
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            case STORAGE ->
                switch (condition) {
                    case INVREQ -> 0xE0;
                    case LENGERR -> 0xE1;
                    case NOSTG -> 0xE2;
                    default -> remote(condition);
                };
            case PROGRAM ->
                switch (condition) {
                    case PGMIDERR -> 0x01;
                    case CHANNELERR -> 0xDA;
                    case INVREQ -> 0xE0;
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            case INTERVAL ->
                switch (condition) {
                    case ENDDATA -> 0x01;
                    case IOERR -> 0x04;
                    case TRANSIDERR -> 0x11;
                    case TERMIDERR -> 0x12;
                    case EXPIRED -> 0x20;
                    case NOTFND -> 0x81;
                    case USERIDERR -> 0xD8;
                    case CHANNELERR -> 0xDA;
                    case LENGERR -> 0xE1;
                    case ENVDEFERR -> 0xE9;
                    case INVREQ -> 0xFF;
                    default -> remote(condition);
                };
            case TASK ->
                switch (condition) {
                    case ENQBUSY -> 0x32;
                    case INVREQ -> 0xE0;
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            case BMS ->
                switch (condition) {
                    case INVREQ -> 0x01;
                    case RETPAGE -> 0x02;
                    case MAPFAIL -> 0x04;
                    case INVMPSZ -> 0x08;
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            case BUILT_IN ->
                switch (condition) {
                    case LENGERR -> 0xE1;
                    default -> remote(condition);
                };
            default -> 0;
        };
    }

    private static int remote(Condition condition) {
        return switch (condition) {
            case SYSIDERR -> 0xD0;
            case ISCINVREQ -> 0xD1;
            case NOTAUTH -> 0xD6;
            default -> 0;
        };
    }
}
