package org.zcics.services.region;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.zcics.runtime.application.Application;
import org.zcics.runtime.resource.Resources;

/**
 * What came of giving a running region a newer version of its application.
 *
 * @param made the changes to programs, mapsets and transactions, which tasks get from now on
 * @param waiting how the other definitions differ from those that the region started with, and still has
 */
public record Swap(List<String> made, List<String> waiting) {
    /** Changes nothing if it throws. The caller may close {@code next} afterwards. */
    public static Swap into(Region region, Application next) throws IOException {
        if (!next.codePage().equals(region.application().codePage())) {
            throw new IOException("the code page is now " + next.codePage() + ", and that needs a restart");
        }
        Resources resources = Resources.of(next);
        Changes made = new Changes();
        region.programs().swap(next, made);
        region.transactions().swap(resources.transactions(), made);

        Changes waiting = new Changes();
        Map<String, Map<String, ?>> started = region.resources().byKind();
        resources.byKind().forEach((kind, definitions) -> {
            if (!kind.equals(Resources.TRANSACTION)) {
                waiting.compare(kind, started.getOrDefault(kind, Map.of()), definitions);
            }
        });
        return new Swap(made.list(), waiting.list());
    }
}
