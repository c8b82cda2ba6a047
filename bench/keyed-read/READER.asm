* Reads COUNT records by random keys below LIMIT. One that is missing
* abends the task.
REQUEST  DSECT
COUNT    DS    F
LIMIT    DS    F
SEED     DS    F
DFHEISTG DSECT
NUMBER   DS    D
KEY      DS    CL10
RECORD   DS    CL100
READER   DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         EXEC  CICS ADDRESS COMMAREA(R9)
         USING REQUEST,R9
         L     R7,COUNT
         L     R6,SEED
NEXT     MS    R6,=F'1664525'
         AL    R6,=F'1013904223'
         LR    R3,R6
         ML    R2,LIMIT           the high word is below LIMIT
         CVD   R2,NUMBER
         UNPK  KEY,NUMBER
         OI    KEY+9,X'F0'
         EXEC  CICS READ FILE('RECORDS') RIDFLD(KEY) INTO(RECORD)
         BCT   R7,NEXT
         EXEC  CICS RETURN
         LTORG
         DFHREGS
         END
