      * Monthly interest, fees and tax on 1,000 packed accounts.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DECIMAL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ACCOUNTS.
           05  ACCOUNT OCCURS 1000.
               10  BALANCE   PIC S9(11)V99 COMP-3.
               10  RATE      PIC S9(2)V999 COMP-3.
               10  PAYMENT   PIC S9(7)V99.
       01  INTEREST          PIC S9(9)V99  COMP-3.
       01  TAX               PIC S9(7)V99  COMP-3.
       01  IN-EUROS          PIC S9(13)V99 COMP-3.
       01  EXCHANGE          PIC S9(3)V9(6) COMP-3 VALUE 0.917431.
       01  TOTAL             PIC S9(15)V99 COMP-3 VALUE 0.
       01  OVERFLOWS         PIC S9(9) COMP VALUE 0.
       01  I                 PIC S9(4) COMP.
       01  SHOWN             PIC -(15)9.99.
       PROCEDURE DIVISION.
           PERFORM 2 TIMES
               PERFORM OPEN-ACCOUNT VARYING I FROM 1 BY 1 UNTIL I > 1000
               PERFORM 100 TIMES
                   PERFORM ONE-MONTH
                       VARYING I FROM 1 BY 1 UNTIL I > 1000
               END-PERFORM
           END-PERFORM
           MOVE TOTAL TO SHOWN
           DISPLAY SHOWN
           MOVE OVERFLOWS TO SHOWN
           DISPLAY SHOWN
           STOP RUN.
       OPEN-ACCOUNT.
           COMPUTE BALANCE (I) = I * 137.31
           COMPUTE RATE (I) = 2 + I / 200
           COMPUTE PAYMENT (I) = I * 1.07.
       ONE-MONTH.
           COMPUTE INTEREST ROUNDED = BALANCE (I) * RATE (I) / 1200
           MULTIPLY INTEREST BY 0.25 GIVING TAX ROUNDED
           ADD INTEREST TO BALANCE (I)
               ON SIZE ERROR ADD 1 TO OVERFLOWS END-ADD
           END-ADD
           SUBTRACT TAX PAYMENT (I) FROM BALANCE (I)
           IF BALANCE (I) < 500
               SUBTRACT 2.50 FROM BALANCE (I)
           END-IF
      *    This product has 22 digits, more than a register holds.
           COMPUTE IN-EUROS ROUNDED = BALANCE (I) * EXCHANGE
           ADD IN-EUROS TO TOTAL.
