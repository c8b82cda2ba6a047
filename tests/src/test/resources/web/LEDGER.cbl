       CBL CICS
      * Adds a record whose key is in the COMMAREA, then does as its
      * first byte says: A abends, W waits, anything else returns.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LEDGER.
       DATA DIVISION.
       LINKAGE SECTION.
       01  DFHCOMMAREA.
           05  ACTION              PIC X.
           05  ENTRY-KEY           PIC X(4).
           05  ANSWER              PIC X(8).
       PROCEDURE DIVISION.
           EXEC CICS WRITE FILE('LEDGER') RIDFLD(ENTRY-KEY)
                FROM(ENTRY-KEY) NOHANDLE END-EXEC
           IF EIBRESP = DFHRESP(NORMAL)
               EXEC CICS ASSIGN USERID(ANSWER) END-EXEC
           ELSE
               MOVE 'TAKEN' TO ANSWER
           END-IF
           EVALUATE ACTION
               WHEN 'A'
                   EXEC CICS ABEND ABCODE('<B>"') NODUMP END-EXEC
               WHEN 'W'
                   EXEC CICS DELAY FOR MINUTES(1) END-EXEC
           END-EVALUATE
           EXEC CICS RETURN END-EXEC.
