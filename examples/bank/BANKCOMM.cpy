* The COMMAREA: all that the bank remembers between two keys.
PAGESIZE EQU   10
STATE    DS    0CL73
STSTEP   DS    C
STARRIVE EQU   C'A'               the program has no map up yet
STANSWER EQU   C'R'               the input is a reply to its map
STACCT   DS    CL6                the account in hand, or blanks
STNEXT   DS    CL6                first key of the next page, or blanks
STKEYS   DS    (PAGESIZE)CL6      the keys on this page
