       CBL CICS
      * Transaction LOAN: works out the monthly instalment of a loan,
      * and pays it through the assembler program BANKMOVE.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BANKLOAN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY LOANSET.
       COPY DFHAID.
       01  ACCOUNT.
           05  FILLER              PIC X(6).
           05  ACCOUNT-HOLDER      PIC X(24).
           05  ACCOUNT-TYPE        PIC X(8).
               88  IS-LOAN         VALUE 'Loan'.
           05  ACCOUNT-BALANCE     PIC S9(7)V99 SIGN LEADING SEPARATE.
      * BANKMOVE's COMMAREA. It takes each reference only once, so a
      * loan cannot be paid twice in a month.
       01  TRANSFER.
           05  TRANSFER-REFERENCE.
               10  REFERENCE-LOAN  PIC X(6).
               10  REFERENCE-MONTH PIC X(4).
           05  TRANSFER-FROM       PIC X(6).
           05  TRANSFER-TO         PIC X(6).
           05  TRANSFER-AMOUNT     PIC 9(7)V99.
           05  TRANSFER-RESULT     PIC X.
       01  MONTHLY-RATE            PIC V999 VALUE .005.
       01  RESPONSE                PIC S9(8) COMP.

       PROCEDURE DIVISION.
       MAIN.
           MOVE LOW-VALUES TO LOANO
           EVALUATE TRUE
               WHEN EIBCALEN = 0 OR EIBAID = DFHCLEAR
                   MOVE 'Type a loan, such as 100040.' TO MESSAGEO
               WHEN EIBAID = DFHPF3
                   EXEC CICS SEND CONTROL ERASE FREEKB END-EXEC
                   EXEC CICS RETURN END-EXEC
               WHEN OTHER
                   EXEC CICS RECEIVE MAP('LOAN') MAPSET('LOANSET')
                        NOHANDLE END-EXEC
                   PERFORM QUOTE-INSTALMENT
           END-EVALUATE
           EXEC CICS SEND MAP('LOAN') MAPSET('LOANSET') ERASE END-EXEC
           EXEC CICS RETURN TRANSID('LOAN') COMMAREA(TRANSFER-RESULT)
           END-EXEC.

       QUOTE-INSTALMENT.
           EXEC CICS READ FILE('ACCOUNTS') RIDFLD(NUMBERI)
                INTO(ACCOUNT) RESP(RESPONSE) END-EXEC
           EVALUATE TRUE
               WHEN RESPONSE NOT = DFHRESP(NORMAL) OR NOT IS-LOAN
                   MOVE 'There is no such loan.' TO MESSAGEO
               WHEN ACCOUNT-BALANCE >= 0
                   MOVE 'Nothing is owed.' TO MESSAGEO
               WHEN MONTHSI NOT NUMERIC OR MONTHSI < '002'
                   MOVE 'Give 2 to 999 months.' TO MESSAGEO
               WHEN OTHER
                   COMPUTE TRANSFER-AMOUNT ROUNDED = - ACCOUNT-BALANCE
                       * FUNCTION ANNUITY(MONTHLY-RATE,
                                          FUNCTION NUMVAL(MONTHSI))
                   MOVE ACCOUNT-HOLDER TO HOLDERO
                   MOVE TRANSFER-AMOUNT TO AMOUNTO
                   IF EIBAID = DFHPF5
                       PERFORM PAY-INSTALMENT
                   END-IF
           END-EVALUATE.

       PAY-INSTALMENT.
           MOVE NUMBERI TO REFERENCE-LOAN TRANSFER-TO
           MOVE FUNCTION CURRENT-DATE(3:4) TO REFERENCE-MONTH
           MOVE PAYERI TO TRANSFER-FROM
           EXEC CICS LINK PROGRAM('BANKMOVE') COMMAREA(TRANSFER)
           END-EXEC
           EVALUATE TRANSFER-RESULT
               WHEN 'D'
                   MOVE 'The instalment is paid.' TO MESSAGEO
               WHEN 'T'
                   MOVE 'This month has been paid.' TO MESSAGEO
               WHEN 'U'
                   MOVE 'There is no such payer.' TO MESSAGEO
               WHEN OTHER
                   MOVE 'The payer cannot afford it.' TO MESSAGEO
           END-EVALUATE.
