package bank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.zcics.api.Key.ENTER;
import static org.zcics.api.Key.PF5;

import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.zcics.api.Region;
import org.zcics.api.Terminal;

class BankTest {
    /** Each test has a region of its own, with the first data. */
    @AutoClose
    final Region region = Region.start(Path.of("../bank"));

    @Test
    void anInquiryShowsTheAccount() {
        Terminal terminal = region.terminal().type("BANK").press(ENTER);
        terminal.fill("Account:", "100040").press(ENTER);
        terminal.field("HOLDER").expect("Dale Dairy");
        terminal.fieldAfter("Balance:").expect("18,750.00-");
    }

    @Test
    void aTransferIsMadeOnce() {
        // TRANSFER.cpy: the reference, the two accounts, the cents, and a place for the result.
        String request = "RENT-MAY  " + "100010" + "100040" + "000050000";
        assertEquals(request + "D", region.link("BANKMOVE", request + " "));
        assertEquals(request + "T", region.link("BANKMOVE", request + " "));

        region.terminal().type("BANK").press(ENTER).press(PF5).expect("12,000.75");
    }
}
