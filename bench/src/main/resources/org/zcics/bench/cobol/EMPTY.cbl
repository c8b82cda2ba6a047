      * Shows what GnuCOBOL takes to start and stop.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. EMPTY.
       PROCEDURE DIVISION.
           STOP RUN.
