package org.zcics.services.file;

import org.zcics.runtime.command.Option;
import org.zcics.services.region.Call;

/** What a RIDFLD holds. */
enum Identification {
    KEY,
    RBA,
    RRN;

    static Identification of(Call call) {
        if (call.has(Option.RRN)) {
            return RRN;
        }
        return call.has(Option.RBA) || call.has(Option.XRBA) ? RBA : KEY;
    }
}
