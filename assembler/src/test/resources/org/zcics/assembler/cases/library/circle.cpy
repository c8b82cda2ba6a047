         COPY  CIRCLE
