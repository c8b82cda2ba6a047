* Transaction BLST: browses the accounts a page at a time. Enter passes
* the account under the cursor to BANKINQ.
DFHEISTG DSECT
         COPY  BANKCOMM
         COPY  ACCOUNT
         COPY  BANKSET
KEY      DS    CL6
CENTS    DS    PL5
*
LINE     DSECT                    one row of the list
LINENUM  DS    CL6,CL2
LINENAME DS    CL24,CL2
LINETYPE DS    CL8,CL2
LINEBAL  DS    CL14
*
FIRSTROW EQU   3                  of the list, counting from 0
COLUMNS  EQU   80
*
BANKLIST DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         EXEC  CICS HANDLE CONDITION NOTOPEN(NOFILE) DISABLED(NOFILE)  X
               NOTFND(NOTHING)
         MVI   STATE,C' '
         MVC   STATE+1(L'STATE-1),STATE
         MVC   KEY,STACCT
         CLC   EIBCALEN,=Y(L'STATE)
         BNE   PAGE               BLST has just been typed
         EXEC  CICS ADDRESS COMMAREA(R2)
         MVC   STATE,0(R2)
         MVC   KEY,STACCT
         CLI   STSTEP,STARRIVE
         BE    PAGE               start at the account in hand
         MVC   KEY,STKEYS
         CLI   EIBAID,DFHENTER
         BE    SELECT
         CLI   EIBAID,DFHPF3
         BE    INQUIRE
         CLI   EIBAID,DFHPF7
         BE    UP
         CLI   EIBAID,DFHPF8
         BNE   PAGE               any other key draws the screen again
         CLC   STNEXT,=CL6' '
         BE    PAGE
         MVC   KEY,STNEXT
         B     PAGE
*
* The first READPREV gives the record that the browse starts at.
UP       EXEC  CICS HANDLE CONDITION ENDFILE(UPDONE)
         EXEC  CICS STARTBR FILE('ACCOUNTS') RIDFLD(KEY) GTEQ
         LA    R4,PAGESIZE+1
UPNEXT   EXEC  CICS READPREV FILE('ACCOUNTS') RIDFLD(KEY) INTO(ACCOUNT)
         BCT   R4,UPNEXT
UPDONE   EXEC  CICS ENDBR FILE('ACCOUNTS')
*
* Fills the page from KEY on, and reads one more to find the next page.
PAGE     MVI   STNEXT,C' '
         MVC   STNEXT+1(L'STNEXT+PAGESIZE*L'STKEYS-1),STNEXT
         EXEC  CICS HANDLE CONDITION ENDFILE(LASTPAGE)
         EXEC  CICS STARTBR FILE('ACCOUNTS') RIDFLD(KEY) GTEQ
         LA    R4,PAGESIZE
         LA    R5,STKEYS
         LA    R6,ROWO
         USING LINE,R6
PAGENEXT EXEC  CICS READNEXT FILE('ACCOUNTS') RIDFLD(KEY) INTO(ACCOUNT)
         MVC   0(L'STKEYS,R5),ACCTNUM
         MVC   LINENUM,ACCTNUM
         MVC   LINENAME,ACCTNAME
         MVC   LINETYPE,ACCTTYPE
         BALANCE LINEBAL
         LA    R5,L'STKEYS(,R5)
         LA    R6,ROWN-ROWD(,R6)
         BCT   R4,PAGENEXT
         DROP  R6
         EXEC  CICS READNEXT FILE('ACCOUNTS') RIDFLD(KEY) INTO(ACCOUNT)
         MVC   STNEXT,ACCTNUM
         B     PAGEDONE
LASTPAGE MVC   LSTMSGO,=CL60'This is the last page.'
PAGEDONE EXEC  CICS ENDBR FILE('ACCOUNTS')
         B     SHOW
*
NOTHING  CLC   KEY,=CL6' '        nothing from KEY on: try from the top
         MVC   KEY,=CL6' '
         BNE   PAGE
         MVC   LSTMSGO,=CL60'There are no accounts.'
         B     SHOW
NOFILE   MVC   LSTMSGO,=CL60'The account file is not available.'
SHOW     EXEC  CICS SEND MAP('LST') MAPSET('BANKSET') ERASE            X
               CURSOR(FIRSTROW*COLUMNS+1)
         MVI   STSTEP,STANSWER
         EXEC  CICS RETURN TRANSID('BLST') COMMAREA(STATE)
*
SELECT   LH    R5,EIBCPOSN
         SR    R4,R4
         D     R4,=A(COLUMNS)     R5 is the cursor's row
         AHI   R5,-FIRSTROW
         CL    R5,=A(PAGESIZE)    unsigned, so rows above fail too
         BNL   PAGE
         MHI   R5,L'STKEYS
         LA    R5,STKEYS(R5)
         MVC   STACCT,0(R5)
INQUIRE  MVI   STSTEP,STARRIVE
         EXEC  CICS XCTL PROGRAM('BANKINQ') COMMAREA(STATE)
*
         LTORG
         COPY  DFHAID
         DFHREGS
         END
