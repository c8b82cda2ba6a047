* Calls a COBOL program as it would an assembler routine.
DFHEISTG DSECT
LIST     DS    A
ASMLINK  CSECT
         EXEC  CICS ADDRESS COMMAREA(2)
         ST    2,LIST
         LA    1,LIST
         L     15,=V(PLAIN)
         BALR  14,15
         EXEC  CICS RETURN
         END
