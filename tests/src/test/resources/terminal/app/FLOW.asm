* The ways in which one task leads to another, or to an abend.
DFHEISTG DSECT
LINE     DS    0CL7
         DS    CL6
COUNT    DS    C
FLOW     DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         MVC   LINE,=C'COUNT 0'
         CLC   EIBTRNID,=C'BOOM'
         BE    BOOM
LOOP     CLC   EIBTRNID,=C'LOOP'
         BE    LOOP
         CLC   EIBTRNID,=C'TICK'
         BE    TICK
         CLC   EIBTRNID,=C'KICK'
         BE    KICK
         CLC   EIBTRNID,=C'NOW '
         BE    NOW
         CLC   EIBCALEN,=H'0'
         BE    NEXT
         EXEC  CICS ADDRESS COMMAREA(R2)
         MVC   COUNT,0(R2)
         CLI   EIBAID,DFHPF3
         BE    DONE
         CLI   EIBAID,DFHPF9
         BE    BOOM
NEXT     IC    R2,COUNT
         LA    R2,1(,R2)
         STC   R2,COUNT
         EXEC  CICS SEND FROM(LINE) ERASE
AGAIN    EXEC  CICS RETURN TRANSID('CNT') COMMAREA(COUNT)
NOW      MVI   COUNT,C'6'
         EXEC  CICS RETURN TRANSID('CNT') COMMAREA(COUNT) IMMEDIATE
KICK     EXEC  CICS START TRANSID('TICK') TERMID(EIBTRMID)
         MVI   COUNT,C'3'
         B     AGAIN
TICK     EXEC  CICS SEND FROM(TICKED) ERASE
DONE     EXEC  CICS RETURN
BOOM     DC    H'0'
TICKED   DC    C'TICKED'
         COPY  DFHAID
         DFHREGS
         END
