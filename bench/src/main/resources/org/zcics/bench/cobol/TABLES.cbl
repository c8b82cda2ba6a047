      * Binary and serial searches of a table of 2,000 parts.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TABLES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  PARTS.
           05  PART OCCURS 2000 ASCENDING KEY PART-KEY INDEXED BY P.
               10  PART-KEY.
                   15  PLANT     PIC XX.
                   15  SERIAL    PIC 9(6).
               10  BIN           PIC S9(9) COMP.
               10  STOCK         PIC S9(5) COMP-3.
       01  WANTED.
           05  FILLER            PIC XX VALUE 'DE'.
           05  WANTED-SERIAL     PIC 9(6).
       01  I                     PIC S9(9) COMP.
       01  HITS                  PIC S9(9) COMP VALUE 0.
       01  MISSES                PIC S9(9) COMP VALUE 0.
       01  IN-STOCK              PIC S9(15) COMP-3 VALUE 0.
       01  SHOWN                 PIC -(15)9.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2000
               MOVE 'DE' TO PLANT (I)
               COMPUTE SERIAL (I) = 3 * I
               COMPUTE BIN (I) = 6003 - 3 * I
               MOVE I TO STOCK (I)
           END-PERFORM
           PERFORM 100 TIMES
               PERFORM BY-KEY VARYING I FROM 1 BY 1 UNTIL I > 6000
           END-PERFORM
           PERFORM 3 TIMES
               PERFORM BY-BIN VARYING I FROM 1 BY 1 UNTIL I > 6000
           END-PERFORM
           MOVE HITS TO SHOWN
           DISPLAY SHOWN
           MOVE MISSES TO SHOWN
           DISPLAY SHOWN
           MOVE IN-STOCK TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       BY-KEY.
           MOVE I TO WANTED-SERIAL
           SEARCH ALL PART
               AT END ADD 1 TO MISSES
               WHEN PART-KEY (P) = WANTED
                   ADD 1 TO HITS
                   ADD STOCK (P) TO IN-STOCK
           END-SEARCH.
       BY-BIN.
           SET P TO 1
           SEARCH PART
               AT END ADD 1 TO MISSES
               WHEN BIN (P) = I
                   ADD 1 TO HITS
                   ADD STOCK (P) TO IN-STOCK
           END-SEARCH.
