* Moves money between two accounts and records that, all or nothing.
*
* It takes no syncpoint of its own: the end of the task commits. The
* accounts are locked in the order of their keys, so that two transfers
* in opposite directions cannot deadlock.
REQUEST  DSECT
         COPY  TRANSFER
DFHEISTG DSECT
         COPY  ACCOUNT
CHANGE   DS    PL6                what POST adds to a balance
CENTS    DS    PL6
*
BANKMOVE DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         EXEC  CICS ADDRESS COMMAREA(R9)
         USING REQUEST,R9
         EXEC  CICS HANDLE CONDITION DUPREC(TWICE) NOTFND(UNKNOWN)
         EXEC  CICS WRITE FILE('TRANSFER') RIDFLD(TRREF) FROM(TRANSFER)
         CLC   TRFROM,TRTO
         BH    TOFIRST
         BAL   R7,DEBIT
         BAL   R7,CREDIT
         B     DONE
TOFIRST  BAL   R7,CREDIT
         BAL   R7,DEBIT
DONE     MVI   RESULT,RDONE
         EXEC  CICS RETURN
*
DEBIT    MVC   ACCTNUM,TRFROM
         PACK  CHANGE,TRCENTS
         NI    CHANGE+5,X'FD'     the sign F becomes D
         B     POST
CREDIT   MVC   ACCTNUM,TRTO
         PACK  CHANGE,TRCENTS
POST     EXEC  CICS READ FILE('ACCOUNTS') RIDFLD(ACCTNUM)              X
               INTO(ACCOUNT) UPDATE
         PACK  CENTS,ACCTBAL
         CLI   ACCTSIGN,C'-'
         BNE   ADD
         NI    CENTS+5,X'FD'
ADD      MVI   ACCTSIGN,C'+'
         AP    CENTS,CHANGE
         BNM   STORE
         MVI   ACCTSIGN,C'-'
         CP    CHANGE,=P'0'       only paying in may leave a debt
         BL    FUNDS
STORE    CP    CENTS,=P'999999999'
         BH    FUNDS
         UNPK  ACCTBAL,CENTS
         OI    ACCTBAL+8,X'F0'
         EXEC  CICS REWRITE FILE('ACCOUNTS') FROM(ACCOUNT)
         BR    R7
*
TWICE    MVI   RESULT,RTWICE
         B     UNDO
UNKNOWN  MVI   RESULT,RUNKNOWN
         B     UNDO
FUNDS    MVI   RESULT,RFUNDS
UNDO     EXEC  CICS SYNCPOINT ROLLBACK
         EXEC  CICS RETURN
*
         LTORG
         DFHREGS
         END
