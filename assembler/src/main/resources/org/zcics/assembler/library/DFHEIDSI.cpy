* The start of the DSA in IBM's dialect. DFHEISTG copies it. Fields
* without a remark are free for the program's own macros.
DFHEISTG DSECT
DFHEISA  DS    18F                 save area
DFHEILWS DS    F
DFHEINAB DS    F
DFHEIRS0 DS    F
DFHEIR13 DS    F
DFHEIRS1 DS    F
DFHEIBP  DS    F                   the EIB
DFHEICAP DS    F                   the COMMAREA, or 0
DFHEIV00 DS    H
DFHEIRS2 DS    H
DFHEIPL  DS    (DFHEIPL#)F         a command's operands
DFHEITP1 DS    F
DFHEITP2 DS    F
DFHEITP3 DS    F
DFHEITP4 DS    F
DFHEIUSR DS    0D                  the program's own fields
