* Transaction XFER: asks for a transfer, and has BANKMOVE make it.
*
* The answer is sent before the task's end commits the transfer, but the
* terminal gets it only once that is on disk. An operator who never saw
* it can send the same reference again, and is told whether it is used.
DFHEISTG DSECT
         COPY  TRANSFER
         COPY  BANKSET
RESPONSE DS    F
*
BANKXFER DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         CLC   EIBCALEN,=H'0'
         BE    WELCOME            XFER has just been typed
         CLI   EIBAID,DFHPF3
         BE    EXIT
         CLI   EIBAID,DFHENTER
         BNE   WELCOME
         EXEC  CICS RECEIVE MAP('XFR') MAPSET('BANKSET') RESP(RESPONSE)
         MVC   TRREF,REFI
         MVC   TRFROM,PAYERI
         MVC   TRTO,PAYEEI
         MVC   TRCENTS,SUMI
         LA    R6,MISSING
         CLC   REFL,=H'0'
         BE    ANSWER
         CLC   TRCENTS,=9C'0'
         BNH   ANSWER
         LA    R2,TRCENTS
         LA    R3,L'TRCENTS
DIGIT    CLI   0(R2),C'0'
         BL    ANSWER
         CLI   0(R2),C'9'
         BH    ANSWER
         LA    R2,1(,R2)
         BCT   R3,DIGIT
*
         EXEC  CICS LINK PROGRAM('BANKMOVE') COMMAREA(TRANSFER)        X
               LENGTH(L'TRANSFER+1)
         LA    R6,MESSAGES
FIND     CLC   RESULT,0(R6)
         BE    ANSWER
         LA    R6,L'MESSAGES(,R6)
         B     FIND
*
ANSWER   XC    XFRO(XFRL),XFRO
         MVC   XFRMSGO,1(R6)
         EXEC  CICS SEND MAP('XFR') MAPSET('BANKSET') DATAONLY
         B     WAIT
WELCOME  EXEC  CICS SEND MAP('XFR') MAPSET('BANKSET') MAPONLY ERASE
WAIT     EXEC  CICS RETURN TRANSID('XFER') COMMAREA(RESULT)
*
EXIT     EXEC  CICS SEND CONTROL ERASE FREEKB
         EXEC  CICS RETURN
*
* Each starts with the RESULT that it is for.
MESSAGES DC    CL61'DThe transfer is made.'
         DC    CL61'TThat reference has been used.'
         DC    CL61'UThere is no such account.'
         DC    CL61'FThe balance does not allow that.'
MISSING  DC    CL61' Give a reference, and the sum in cents.'
         LTORG
         COPY  DFHAID
         DFHREGS
         END
