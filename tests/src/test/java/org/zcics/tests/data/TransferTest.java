package org.zcics.tests.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.zcics.cli.Zcics;

class TransferTest {
    /** The second run would find the reference used, if the first had kept its store. */
    @Test
    void theBanksScriptHoldsEachTimeThatItIsRun() {
        for (int run = 0; run < 2; run++) {
            StringWriter messages = new StringWriter();
            PrintWriter writer = new PrintWriter(messages);
            String script = Bank.SOURCES.resolve("transfer.script").toString();
            int status = Zcics.run(writer, writer, "run", Bank.JAR.toString(), "--script", script);
            assertThat(status).as(messages.toString()).isZero();
        }
    }
}
