ASMSUB   CSECT
         USING ASMSUB,15
         L     1,0(,1)
         MVC   0(3,1),=C'ASM'
         SR    15,15
         BR    14
         END
