package org.zcics.services.region;

import org.zcics.runtime.command.TctteField;
import org.zcics.runtime.machine.AddressSpace;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** A task's terminal entry. It shows zCICS's programs what the task knows; nothing is read back from it. */
public final class Tctte {
    private final Storage storage;
    private final CodePage codePage;
    private final int address;

    Tctte(AddressSpace space, CodePage codePage) {
        this.storage = space.storage();
        this.codePage = codePage;
        this.address = space.allocate(TctteField.BLOCK_LENGTH);
    }

    int address() {
        return address;
    }

    public int address(TctteField field) {
        return address + field.offset();
    }

    public void set(TctteField field, long value) {
        storage.store(address(field), field.length(), value);
    }

    void setText(TctteField field, String text) {
        storage.storeText(address(field), field.length(), text, codePage);
    }

    void setAbend(AbendRecord abend) {
        set(TctteField.TCTTEABP, abend.dumped() ? 0xFF : 0);
        setText(TctteField.TCTTEABG, abend.program());
        setText(TctteField.TCTTEABC, abend.code());
        if (abend.interruption() != 0) {
            set(TctteField.TCTTEPSW, abend.psw());
            storage.write(address(TctteField.TCTTEASR), abend.registerBytes());
        }
    }
}
