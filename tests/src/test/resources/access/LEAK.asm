*ASM XOPTS(NOEPILOG)
* Asks for a plain and a dark field, then spills both in every way.
         DFHEISTG
AREA     DS    CL40
LEN      DS    H
LEAK     CSECT
         EXEC  CICS SEND FROM(FORM) LENGTH(FORMLEN) ERASE
         MVC   LEN,=H'40'
         EXEC  CICS RECEIVE INTO(AREA) LENGTH(LEN)
         L     7,AREA+11               THE START OF THE DARK FIELD
         MVI   AREA,X'25'              A LINE FEED
         EXEC  CICS WRITE OPERATOR TEXT(AREA) TEXTLENGTH(40)
         EXEC  CICS WRITEQ TD QUEUE('CSSL') FROM(AREA) LENGTH(40)
         EXEC  CICS VERIFY PASSWORD(AREA+11) USERID('ADA') NOHANDLE
         EXEC  CICS ABEND ABCODE('LEAK')
FORM     DC    X'1D60',C'Plain',X'1D40',XL8'00'
         DC    X'1D60',C'Dark',X'1D4C',XL8'00',X'1D60'
FORMLEN  DC    Y(*-FORM)
         END
