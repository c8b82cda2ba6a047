* A record of the TRANSFER file. With RESULT, BANKMOVE's COMMAREA.
TRANSFER DS    0CL31
TRREF    DS    CL10               the key, which the payer chooses
TRFROM   DS    CL6
TRTO     DS    CL6
TRCENTS  DS    ZL9
RESULT   DS    C
RDONE    EQU   C'D'
RTWICE   EQU   C'T'               the reference has been used
RUNKNOWN EQU   C'U'               an account does not exist
RFUNDS   EQU   C'F'               a balance would be out of bounds
