INNER    CSECT
         BR    14
         END
