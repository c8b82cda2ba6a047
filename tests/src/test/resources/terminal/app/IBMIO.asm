* Terminal control in IBM's dialect. Shows: length, RESP, data.
DFHEISTG DSECT
WORK     DS    D
RESPONSE DS    F
LEN      DS    H
OUT      DS    CL6
IN       DS    CL30
IBMIO    DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         MVC   OUT(36),=CL36' '
         MVC   LEN,=H'12'
         CLC   EIBTRNID,=C'PART'
         BE    PART
         CLC   EIBTRNID,=C'TALK'
         BE    TALK
         EXEC  CICS RECEIVE INTO(IN) LENGTH(LEN) RESP(RESPONSE)
         B     SHOW
TALK     EXEC  CICS CONVERSE FROM(ASK) ERASE CTLCHAR(=X'C3') INTO(IN)  X
               TOLENGTH(LEN) RESP(RESPONSE)
         MVC   IN(3),IN+3         over the SBA
         MVC   IN+3(3),=C'...'
         B     SHOW
PART     LA    R4,IN
PIECE    EXEC  CICS RECEIVE SET(R5) LENGTH(LEN) MAXLENGTH(4)           X
               NOTRUNCATE RESP(RESPONSE)
         LH    R6,LEN
COPY1    MVC   0(1,R4),0(R5)
         LA    R4,1(,R4)
         LA    R5,1(,R5)
         BCT   R6,COPY1
         MVI   0(R4),C'/'
         LA    R4,1(,R4)
         CLI   EIBCOMPL,X'FF'
         BNE   PIECE
SHOW     LH    R2,LEN
         DIGITS OUT,R2
         L     R2,RESPONSE
         DIGITS OUT+3,R2
         EXEC  CICS SEND FROM(OUT) LENGTH(36) ERASE
         EXEC  CICS RETURN
ASK      DS    0CL12
         DC    C'WHO?',X'1D4013',X'1140C91D60'
         DFHREGS
         END
