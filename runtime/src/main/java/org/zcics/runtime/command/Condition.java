package org.zcics.runtime.command;

import org.jspecify.annotations.Nullable;

/** The conditions that DFHRESP names. Their order is part of HANDLE CONDITION's row: add at the end. */
public enum Condition implements Keyword {
    NORMAL(0),
    ERROR(1, "AEIA"),
    RDATT(2),
    WRBRK(3),
    EOF(4, "AEID"),
    EODS(5, "AEIE"),
    EOC(6),
    INBFMH(7, "AEIG"),
    ENDINPT(8, "AEIH"),
    NONVAL(9, "AEII"),
    NOSTART(10, "AEIJ"),
    TERMIDERR(11, "AEIK"),
    FILENOTFOUND(12, "AEIL"),
    NOTFND(13, "AEIM"),
    DUPREC(14, "AEIN"),
    DUPKEY(15, "AEIO"),
    INVREQ(16, "AEIP"),
    IOERR(17, "AEIQ"),
    NOSPACE(18, "AEIR"),
    NOTOPEN(19, "AEIS"),
    ENDFILE(20, "AEIT"),
    ILLOGIC(21, "AEIU"),
    LENGERR(22, "AEIV"),
    QZERO(23, "AEIW"),
    SIGNAL(24),
    QBUSY(25),
    ITEMERR(26, "AEIZ"),
    PGMIDERR(27, "AEI0"),
    TRANSIDERR(28, "AEI1"),
    ENDDATA(29, "AEI2"),
    INVTSREQ(30, "AEI3"),
    EXPIRED(31),
    RETPAGE(32),
    RTEFAIL(33),
    RTESOME(34),
    TSIOERR(35, "AEI8"),
    MAPFAIL(36, "AEI9"),
    INVERRTERM(37, "AEYA"),
    INVMPSZ(38, "AEYB"),
    IGREQID(39, "AEYC"),
    OVERFLOW(40),
    INVLDC(41, "AEYE"),
    NOSTG(42, "AEYF"),
    JIDERR(43, "AEYG"),
    QIDERR(44, "AEYH"),
    NOJBUFSP(45),
    DSSTAT(46, "AEYJ"),
    SELNERR(47, "AEYK"),
    FUNCERR(48, "AEYL"),
    UNEXPIN(49, "AEYM"),
    NOPASSBKRD(50, "AEYN"),
    NOPASSBKWR(51, "AEYO"),
    SEGIDERR(52, "AEYP"),
    SYSIDERR(53, "AEYQ"),
    ISCINVREQ(54, "AEYR"),
    ENQBUSY(55),
    ENVDEFERR(56, "AEYT"),
    IGREQCD(57, "AEYU"),
    SESSIONERR(58, "AEYV"),
    SYSBUSY(59),
    SESSBUSY(60),
    NOTALLOC(61, "AEYY"),
    CBIDERR(62, "AEYZ"),
    INVEXITREQ(63, "AEY0"),
    INVPARTNSET(64, "AEY1"),
    INVPARTN(65, "AEY2"),
    PARTNFAIL(66, "AEY3"),
    USERIDERR(69, "AEYX"),
    NOTAUTH(70, "AEY7"),
    VOLIDERR(71, "AEXV"),
    SUPPRESSED(72, "AEXW"),
    RESIDERR(75, "AEXC"),
    NOSPOOL(80, "AEIA"),
    TERMERR(81, "ATNI"),
    ROLLEDBACK(82, "AEXJ"),
    END(83, "AEXK"),
    DISABLED(84, "AEXL"),
    ALLOCERR(85, "AEIA"),
    STRELERR(86, "AEIA"),
    OPENERR(87, "AEIA"),
    SPOLBUSY(88, "AEIA"),
    SPOLERR(89, "AEIA"),
    NODEIDERR(90, "AEIA"),
    TASKIDERR(91, "AEXX"),
    TCIDERR(92, "AEX0"),
    DSNNOTFOUND(93, "AEX1"),
    LOADING(94, "AEX2"),
    MODELIDERR(95, "AEX3"),
    OUTDESCRERR(96, "AEIA"),
    PARTNERIDERR(97, "AEX5"),
    PROFILEIDERR(98, "AEX6"),
    NETNAMEIDERR(99, "AEX7"),
    LOCKED(100, "AEX8"),
    RECORDBUSY(101, "AEX9"),
    UOWNOTFOUND(102, "AEX4"),
    UOWLNOTFOUND(103, "AEXG"),
    LINKABEND(104, "AEIA"),
    CHANGED(105, "AEZE"),
    PROCESSBUSY(106, "AEZF"),
    ACTIVITYBUSY(107, "AEZG"),
    PROCESSERR(108, "AEZH"),
    ACTIVITYERR(109, "AEZI"),
    CONTAINERERR(110, "AEZJ"),
    EVENTERR(111, "AEZK"),
    TOKENERR(112, "AEZL"),
    NOTFINISHED(113, "AEZM"),
    POOLERR(114, "AEZN"),
    TIMERERR(115, "AEZO"),
    SYMBOLERR(116, "AEZP"),
    TEMPLATERR(117, "AEZQ"),
    NOTSUPERUSER(118, "AEZR"),
    CSDERR(119, "AEZS"),
    DUPRES(120, "AEZT"),
    RESUNAVAIL(121, "AEZU"),
    CHANNELERR(122, "AEZV"),
    CCSIDERR(123, "AEZW"),
    TIMEDOUT(124, "AEZX"),
    CODEPAGEERR(125, "AEZY"),
    INCOMPLETE(126, "AEZZ"),
    APPNOTFOUND(127, "AEIA"),
    BUSY(128, "AEIA");

    /** The old name of FILENOTFOUND. */
    static final String DSIDERR = "DSIDERR";

    private final int resp;
    private final @Nullable String abendCode;

    Condition(int resp) {
        this(resp, null);
    }

    Condition(int resp, @Nullable String abendCode) {
        this.resp = resp;
        this.abendCode = abendCode;
    }

    public static @Nullable Condition named(String name) {
        for (Condition condition : values()) {
            if (condition.name().equals(name)) {
                return condition;
            }
        }
        return name.equals(DSIDERR) ? FILENOTFOUND : null;
    }

    /** The value of EIBRESP. */
    public int resp() {
        return resp;
    }

    /** How a task ends that does not handle this condition; null when it simply goes on. */
    public @Nullable String abendCode() {
        return abendCode;
    }

    /** The six bytes of EIBRCODE, in the low 48 bits, when {@code command} raises this condition. */
    public long responseCode(Command command) {
        return ResponseCodes.of(this, command.function() >> Byte.SIZE);
    }
}
