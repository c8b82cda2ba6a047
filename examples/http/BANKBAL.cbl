       CBL CICS
      * For callers outside CICS: takes an account's number in the
      * container ACCOUNT, and leaves HOLDER and BALANCE, or ERROR.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BANKBAL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ACCOUNT.
           05  ACCOUNT-NUMBER      PIC X(6) VALUE SPACES.
           05  ACCOUNT-HOLDER      PIC X(24).
           05  FILLER              PIC X(8).
           05  ACCOUNT-BALANCE     PIC S9(7)V99 SIGN LEADING SEPARATE.
       01  AMOUNT                  PIC -(7)9.99.
       01  ANSWER-NAME             PIC X(16).
       01  ANSWER                  PIC X(30).
       01  ANSWER-LENGTH           PIC S9(8) COMP.

       PROCEDURE DIVISION.
       MAIN.
           EXEC CICS GET CONTAINER('ACCOUNT') INTO(ACCOUNT-NUMBER)
                NOHANDLE END-EXEC
           IF EIBRESP = DFHRESP(NORMAL)
               EXEC CICS READ FILE('ACCOUNTS') RIDFLD(ACCOUNT-NUMBER)
                    INTO(ACCOUNT) NOHANDLE END-EXEC
           END-IF
           IF EIBRESP = DFHRESP(NORMAL)
               MOVE 'HOLDER' TO ANSWER-NAME
               MOVE ACCOUNT-HOLDER TO ANSWER
               PERFORM PUT-ANSWER
               MOVE 'BALANCE' TO ANSWER-NAME
               MOVE ACCOUNT-BALANCE TO AMOUNT
               MOVE FUNCTION TRIM(AMOUNT) TO ANSWER
           ELSE
               MOVE 'ERROR' TO ANSWER-NAME
               MOVE 'That account cannot be read.' TO ANSWER
           END-IF
           PERFORM PUT-ANSWER
           EXEC CICS RETURN END-EXEC.

       PUT-ANSWER.
           COMPUTE ANSWER-LENGTH =
               FUNCTION LENGTH(FUNCTION TRIM(ANSWER))
           EXEC CICS PUT CONTAINER(ANSWER-NAME) FROM(ANSWER)
                FLENGTH(ANSWER-LENGTH) CHAR END-EXEC.
