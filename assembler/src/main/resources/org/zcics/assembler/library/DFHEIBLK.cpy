* The EIB, for a source that asks for it with COPY.
         DFHEIBLK
