package org.zcics.services.svc;

/** The supervisor calls that z390's macros issue, whether or not zcics serves them. */
public enum Svc {
    WAIT(1),
    POST(2),
    EXIT(3),
    GETMAIN(4),
    FREEMAIN(5),
    LINK(6),
    XCTL(7),
    LOAD(8),
    DELETE(9),
    TIME(11),
    ABEND(13),
    BLDL(18),
    OPEN(19),
    CLOSE(20),
    CMDPROC(34),
    WTO(35),
    GETENV(40),
    TTIMER(46),
    STIMER(47),
    SNAP(51),
    ESTAE(60),
    GUAM(84),
    TGET(93),
    XLATE(103),
    ESPIE(109),
    VSAM(121),
    TCPIO(124),
    GET(151),
    PUT(152),
    READ(153),
    WRITE(154),
    CHECK(155),
    POINT(156),
    WTOR(160),
    ZSORT(161),
    CTD(170),
    CFD(171),
    SYSTRACE(172),
    /** Any other number. */
    UNKNOWN(-1);

    private static final Svc[] ALL = values();

    private final int number;

    Svc(int number) {
        this.number = number;
    }

    public static Svc of(int number) {
        for (Svc svc : ALL) {
            if (svc.number == number) {
                return svc;
            }
        }
        return UNKNOWN;
    }

    /** Such as {@code SVC 19 (OPEN)}. */
    static String describe(int number) {
        Svc svc = of(number);
        return "SVC " + number + (svc == UNKNOWN ? "" : " (" + (svc == TGET ? "TGET or TPUT" : svc.name()) + ")");
    }

    public int number() {
        return number;
    }
}
