* The register names, for a source that asks for them with COPY.
         EQUREGS
