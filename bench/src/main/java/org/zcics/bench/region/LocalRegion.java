package org.zcics.bench.region;

import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.zcics.bench.Scratch;
import org.zcics.runtime.application.Application;
import org.zcics.services.Regions;
import org.zcics.services.region.Region;
import org.zcics.services.store.Store;

/** The inquiry application in this process, on SQLite, with all of its programs loaded. */
final class LocalRegion implements Closeable {
    private final Scratch scratch = new Scratch();
    private final Application application;
    private final Region region;

    LocalRegion(int programs) throws IOException {
        application = Application.open(Inquiry.compile(scratch, programs));
        region = Regions.builder(application)
                .store(Store.sqlite(scratch.folder()))
                .build();
        for (String name : region.programs().names()) {
            Objects.requireNonNull(region.programs().find(name)).copy();
        }
    }

    Region region() {
        return region;
    }

    @Override
    public void close() throws IOException {
        region.close();
        application.close();
        scratch.close();
    }
}
