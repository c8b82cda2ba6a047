* The start of the DSA in zCICS's dialect. DFHEISTG copies it.
DFHEISTG DSECT
DFHEISA  DS    18F                 save area
DFHEIBP  DS    0A
DFHEIEIB DS    A                   the EIB
DFHEICAP DS    A                   the COMMAREA, or 0
DFHEICAL DS    H                   its length
DFHEIPL  DS    (DFHEIPL#)F         a command's operands
DFHEIUSR DS    0D                  the program's own fields
