* A record of the ACCOUNTS file.
ACCOUNT  DS    0CL48
ACCTNUM  DS    CL6                the key
ACCTNAME DS    CL24
ACCTTYPE DS    CL8
ACCTSIGN DS    C                  + or -
ACCTBAL  DS    ZL9                in cents
