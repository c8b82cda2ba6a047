*ASM XOPTS(CICS)
* Adds the data of its START to the TS queue RSTARTS. If the data says
* so, it takes a rollback first, or writes to PHYS and abends.
DFHEISTG DSECT
ITEM     DS    CL8
STARTED  CSECT
         EXEC  CICS RETRIEVE INTO(ITEM)
         CLC   ITEM,=CL8'rollback'
         BNE   WRITE
         EXEC  CICS SYNCPOINT ROLLBACK
WRITE    EXEC  CICS WRITEQ TS QUEUE('RSTARTS') FROM(ITEM)
         CLC   ITEM,=CL8'abend'
         BNE   DONE
         EXEC  CICS WRITEQ TD QUEUE('PHYS') FROM(ITEM)
         EXEC  CICS ABEND ABCODE('FAIL') NODUMP
DONE     EXEC  CICS RETURN
         END
