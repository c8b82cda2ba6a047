package org.zcics.jit.flow;

import java.util.ArrayList;
import java.util.List;
import org.zcics.runtime.machine.BlockMap;

/** Instructions that run one after another, and are entered only at the first. */
public record Block(List<Site> sites) {
    public int start() {
        return sites.get(0).offset();
    }

    public Site last() {
        return sites.get(sites.size() - 1);
    }

    /** The sum of {@link Site#weight}. */
    public int weight() {
        return sites.stream().mapToInt(Site::weight).sum();
    }

    /** The bytes that the translation of this block takes as fixed. The first span starts at the block. */
    public List<BlockMap.Span> spans(int number, boolean entry) {
        List<BlockMap.Span> spans = new ArrayList<>();
        List<BlockMap.Span> targets = new ArrayList<>();
        int from = start();
        int to = from;
        for (Site site : sites) {
            if (site.patching() == Site.Patching.SECOND_BYTE) {
                spans.add(new BlockMap.Span(number, from, site.offset() + 1, entry && spans.isEmpty()));
                from = site.offset() + 2;
            }
            to = site.isInterpreted() ? site.offset() : site.next();
            Site executed = site.executed();
            if (executed != null && !site.isInterpreted()) {
                targets.add(new BlockMap.Span(number, executed.offset(), executed.next(), false));
            }
        }
        if (from < to) {
            spans.add(new BlockMap.Span(number, from, to, entry && spans.isEmpty()));
        }
        spans.addAll(targets);
        return spans;
    }
}
