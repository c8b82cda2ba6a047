* Answers the two bytes of container IN with those of OUT, exchanged.
DFHEISTG DSECT
PAIR     DS    CL3
TURN     DFHEIENT CODEREG=12,DATAREG=13,EIBREG=11
         EXEC  CICS GET CONTAINER('IN') INTO(PAIR)
         MVC   PAIR+2(1),PAIR
         EXEC  CICS PUT CONTAINER('OUT') FROM(PAIR+1) FLENGTH(2)
         EXEC  CICS RETURN
         END
