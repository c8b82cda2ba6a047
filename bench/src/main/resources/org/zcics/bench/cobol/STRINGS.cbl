      * Builds, splits, edits and scans an address line.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STRINGS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  GIVEN-NAME     PIC X(12) VALUE 'Margarethe'.
       01  FAMILY-NAME    PIC X(20) VALUE 'Oppenheimer'.
       01  STREET         PIC X(30) VALUE 'Lower Harbour Road'.
       01  HOUSE          PIC 9(6).
       01  RAW            PIC X(80).
       01  FIELDS.
           05  FIELD      PIC X(20) OCCURS 4.
       01  BACKWARDS      PIC X(80).
       01  NEXT-PLACE     PIC S9(4) COMP.
       01  J              PIC S9(4) COMP.
       01  K              PIC S9(4) COMP.
       01  I              PIC S9(9) COMP.
       01  VOWELS         PIC S9(9) COMP VALUE 0.
       01  SEVENS         PIC S9(9) COMP VALUE 0.
       01  SHOWN          PIC -(9)9.
       PROCEDURE DIVISION.
           PERFORM ONE-LINE VARYING I FROM 1 BY 1 UNTIL I > 100000
           DISPLAY FIELDS
           DISPLAY BACKWARDS
           MOVE VOWELS TO SHOWN
           DISPLAY SHOWN
           MOVE SEVENS TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       ONE-LINE.
           MOVE I TO HOUSE
           MOVE SPACES TO RAW BACKWARDS
           MOVE 1 TO NEXT-PLACE
           STRING GIVEN-NAME  DELIMITED BY SPACE ',' DELIMITED BY SIZE
                  FAMILY-NAME DELIMITED BY SPACE
                  ',' HOUSE ',' DELIMITED BY SIZE
                  STREET      DELIMITED BY '  '
               INTO RAW WITH POINTER NEXT-PLACE
           INSPECT RAW CONVERTING 'abcdefghijklmnopqrstuvwxyz'
                               TO 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
           INSPECT RAW TALLYING VOWELS FOR ALL 'A' 'E' 'O'
           UNSTRING RAW DELIMITED BY ','
               INTO FIELD (1) FIELD (2) FIELD (3) FIELD (4)
           INSPECT FIELD (3) REPLACING LEADING '0' BY '*'
           COMPUTE K = NEXT-PLACE - 1
           PERFORM VARYING J FROM 1 BY 1 UNTIL J = NEXT-PLACE
               MOVE RAW (J:1) TO BACKWARDS (K:1)
               SUBTRACT 1 FROM K
               IF RAW (J:1) = '7'
                   ADD 1 TO SEVENS
               END-IF
           END-PERFORM.
