*> Each line that ends in a code and some words must get that finding, and no other line may get any.
IDENTIFICATION DIVISION.
PROGRAM-ID. FAULTS.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT LEDGER ASSIGN TO DISK.               *> COB008 SELECT (COBOL's own file I/O)
DATA DIVISION.
FILE SECTION.
FD LEDGER.                                      *> COB008 FD
01 LEDGER-LINE PIC X(80).
WORKING-STORAGE SECTION.
    EXEC SQL INCLUDE SQLCA END-EXEC.            *> COB008 EXEC SQL
01 AMOUNT PIC S9(5)V99.
01 NAME PIC X(8).
01 TOO-LONG PIC 9(19).                          *> COB004 18 digits
01 MUDDLED PIC 9Z9.                             *> COB004 order
01 UNCLOSED PIC X(3.                            *> COB004 repeat count
01 WIDE-TEXT PIC N(4).                          *> COB008 national
01 NO-PICTURE.                                  *> COB005 needs a PICTURE
01 BINARY-TEXT PIC X COMP.                      *> COB005 numeric picture
01 HUGE.
   05 PART PIC X(70000) OCCURS 70000.           *> COB009 256 MB
01 OVERLAY REDEFINES AMOUNT PIC X.              *> COB005 just before it
01 NO-PERIOD PIC X
01 AFTER-IT PIC X.                              *> COB001 a clause or a period
01 CUT PIC XX VALUE 'ABC'.                      *> COB011 longer than its 2 bytes
01 SHADOW REDEFINES CUT PIC XX VALUE 'Z'.       *> COB011 has no effect
01 ONE-GROUP.
   05 TWIN PIC X.
   05 CELL PIC 9 OCCURS 3.
      88 IS-NINE VALUE 9.
01 OTHER-GROUP.
   05 TWIN PIC X.
   55 LOST PIC X.                               *> COB005 not 55
01 PLACE POINTER.
PROCEDURE DIVISION.
FIRST-PART.
    MOVE AMOUNT TO AMUONT.                      *> COB002 did you mean AMOUNT?
    MOVE TWIN TO NAME.                          *> COB003 qualify it
    MOVE CELL TO NAME.                          *> COB007 needs 1 subscript
    MOVE CELL (4) TO NAME.                      *> COB007 outside 1 to 3
    MOVE NAME (7:3) TO NAME.                    *> COB007 outside the 8 bytes
    MOVE AMOUNT TO NAME.                        *> COB006 only an integer
    MOVE PLACE TO NAME.                         *> COB006 pointer
    MOVE IS-NINE (1) TO NAME.                   *> COB006 condition name
    MOVE MUDDLED TO AFTER-IT TOO-LONG.
    ADD NAME TO AMOUNT                          *> COB006 expected a number
        ON SIZE ERROR DISPLAY 'FULL'
        NOT ON SIZE ERROR DISPLAY NAEM          *> COB002 NAEM is not defined
    END-ADD.
    COMPUTE AMOUNT = (1 + 2.                    *> COB001 expected )
    IF AMOUNT DISPLAY 'X' ELSE DISPLAY 'Y'.     *> COB001 a comparison
    IF AMOUNT > 1 DISPLAY 'X'. END-IF.          *> COB001 a period before it
    DISPLYA NAME.                               *> COB001 did you mean DISPLAY?
    PERFORM FIRST-PRAT.                         *> COB002 did you mean FIRST-PART?
    PERFORM 3 TIMES DISPLAY NAME.               *> COB001 END-PERFORM
    ALTER FIRST-PART TO FIRST-PART.             *> COB006 nothing but a GO TO
    SEARCH CELL WHEN IS-NINE (1) CONTINUE.      *> COB006 INDEXED BY
    INSPECT NAME REPLACING ALL 'AB' BY 'C'.     *> COB006 what it replaces has 2
    OPEN INPUT LEDGER.                          *> COB008 OPEN (COBOL's own file I/O)
    READ LEDGER NEXT AT END CONTINUE END-READ.  *> COB008 READ
    SORT WORK ON ASCENDING KEY NAME.            *> COB008 the SORT statement
    EXEC SQL DELETE FROM LEDGER END-EXEC.       *> COB008 EXEC SQL
    EXEC DLI GU SEGMENT(ROOT) END-EXEC.         *> COB008 EXEC DLI
    ACCEPT NAME.                                *> COB008 ACCEPT
    ENTRY 'OTHER'.                              *> COB008 the ENTRY statement
