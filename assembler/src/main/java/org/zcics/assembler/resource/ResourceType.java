package org.zcics.assembler.resource;

import java.util.Set;

/** The kinds of resource that a CSD defines for zcics. docs/resources.md lists the same attributes. */
enum ResourceType {
    TRANSACTION("PROGRAM TWASIZE STATUS ALIAS", """
            PROFILE TASKDATALOC TASKDATAKEY STORAGECLEAR RUNAWAY SHUTDOWN ISOLATE DYNAMIC ROUTABLE PRIORITY TRANCLASS
            DTIMOUT RESTART SPURGE TPURGE DUMP TRACE CONFDATA OTSTIMEOUT ACTION WAIT WAITTIME RESSEC CMDSEC LOCALQ"""),
    PROGRAM("STATUS CEDF", """
            LANGUAGE RELOAD RESIDENT USAGE USELPACOPY DATALOCATION EXECKEY CONCURRENCY API DYNAMIC EXECUTIONSET JVM
            TRANSID"""),
    MAPSET("STATUS", "RESIDENT USAGE USELPACOPY"),
    FILE("DSNAME STATUS OPENTIME RECORDFORMAT READ UPDATE ADD BROWSE DELETE RECOVERY", """
            RLSACCESS LSRPOOLNUM LSRPOOLID READINTEG DSNSHARING STRINGS NSRGROUP DISPOSITION DATABUFFERS INDEXBUFFERS
            TABLE MAXNUMRECS UPDATEMODEL LOAD JOURNAL JNLREAD JNLSYNCREAD JNLUPDATE JNLADD JNLSYNCWRITE FWDRECOVLOG
            BACKUPTYPE RECORDSIZE KEYLENGTH"""),
    TSMODEL("PREFIX XPREFIX RECOVERY", "LOCATION SECURITY POOLNAME"),
    TDQUEUE("""
            TYPE RECOVSTATUS TRIGGERLEVEL TRANSID ATIFACILITY FACILITYID DDNAME DSNAME TYPEFILE RECORDSIZE RECORDFORMAT
            DISPOSITION INDIRECTNAME""", """
            DATABUFFERS ERROROPTION OPENTIME BLOCKFORMAT BLOCKSIZE PRINTCONTROL REWIND SYSOUTCLASS USERID WAIT
            WAITACTION""");

    private static final String BOOKKEEPING =
            "GROUP DESCRIPTION DEFINETIME CHANGETIME CHANGEUSRID CHANGEAGENT CHANGEAGREL ";

    private final String used;
    private final String unused;

    ResourceType(String used, String unused) {
        this.used = used;
        this.unused = unused;
    }

    Set<String> withoutEffect() {
        return Attributes.keywords(BOOKKEEPING + unused);
    }

    /** The attribute that {@code keyword} abbreviates. One with an effect is preferred, so DSN means DSNAME. */
    String expand(String keyword) {
        Set<String> withEffect = Attributes.keywords(used);
        String expanded = withoutEffect().contains(keyword) ? keyword : Attributes.expand(keyword, withEffect);
        return withEffect.contains(expanded) ? expanded : Attributes.expand(keyword, withoutEffect());
    }
}
