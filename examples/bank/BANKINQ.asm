* Transaction BANK: looks an account up by its number.
*
* Pseudo-conversational: each key starts a new task, which answers with
* one screen and ends. STATE is handed from each task to the next.
DFHEISTG DSECT
         COPY  BANKCOMM
         COPY  ACCOUNT
         COPY  BANKSET
CENTS    DS    PL5
RESPONSE DS    F
*
BANKINQ  DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         MVI   STATE,C' '
         MVC   STATE+1(L'STATE-1),STATE
         CLC   EIBCALEN,=Y(L'STATE)
         BNE   WELCOME            BANK has just been typed
         EXEC  CICS ADDRESS COMMAREA(R2)
         MVC   STATE,0(R2)
         CLI   STSTEP,STARRIVE
         BE    LOOKUP             back from the list
         CLI   EIBAID,DFHENTER
         BE    RECEIVE
         CLI   EIBAID,DFHPF3
         BE    EXIT
         CLI   EIBAID,DFHPF5
         BE    BROWSE
         B     LOOKUP             any other key draws the screen again
*
RECEIVE  EXEC  CICS RECEIVE MAP('INQ') MAPSET('BANKSET') RESP(RESPONSE)
         MVC   STACCT,=CL6' '
         CLC   NUMBERL,=H'0'
         BE    LOOKUP
         MVC   STACCT,NUMBERI
*
LOOKUP   XC    INQO(INQL),INQO
         CLC   STACCT,=CL6' '
         BE    WELCOME
         MVC   NUMBERO,STACCT
         EXEC  CICS READ FILE('ACCOUNTS') RIDFLD(STACCT) INTO(ACCOUNT) X
               RESP(RESPONSE)
         CLC   RESPONSE,DFHRESP(NOTFND)
         BE    UNKNOWN
         CLC   RESPONSE,DFHRESP(NORMAL)
         BNE   NOFILE
         MVC   HOLDERO,ACCTNAME
         MVC   KINDO,ACCTTYPE
         BALANCE AMOUNTO
         B     SHOW
*
UNKNOWN  MVC   INQMSGO,=CL60'There is no such account.'
         B     SHOW
NOFILE   MVC   INQMSGO,=CL60'The account file is not available.'
         B     SHOW
WELCOME  XC    INQO(INQL),INQO
         MVC   INQMSGO,=CL60'Type an account number, such as 100010.'
SHOW     EXEC  CICS SEND MAP('INQ') MAPSET('BANKSET') ERASE
         MVI   STSTEP,STANSWER
         EXEC  CICS RETURN TRANSID('BANK') COMMAREA(STATE)
*
BROWSE   MVI   STSTEP,STARRIVE
         EXEC  CICS XCTL PROGRAM('BANKLIST') COMMAREA(STATE)
*
EXIT     EXEC  CICS SEND CONTROL ERASE FREEKB
         EXEC  CICS RETURN
*
         LTORG
         COPY  DFHAID
         DFHREGS
         END
