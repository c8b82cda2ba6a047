* Transaction EMPT: only returns.
EMPTY    DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         EXEC  CICS RETURN
         END
