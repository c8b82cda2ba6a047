* Transaction LNKS: a thousand LINKs to a program that only returns.
LINKS    DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         LA    2,1000
AGAIN    EXEC  CICS LINK PROGRAM('EMPTY')
         BCT   2,AGAIN
         EXEC  CICS RETURN
         END
