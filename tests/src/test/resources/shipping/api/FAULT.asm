FAULT    DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         DC    H'0'               no such operation
         END
