* Transaction CMDS: a thousand commands that do next to nothing.
DFHEISTG DSECT
LENGTH   DS    H
*
COMMANDS DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         LA    2,1000
AGAIN    EXEC  CICS ASSIGN CWALENG(LENGTH)
         BCT   2,AGAIN
         EXEC  CICS RETURN
         END
