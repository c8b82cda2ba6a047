package org.zcics.services.region;

import java.util.List;

/** Hears where SEND MAP puts named fields on a terminal's screen. */
public interface MapListener {
    /** Positions are counted along the rows of the screen from 0. The parts of a group share an attribute. */
    record NamedField(String name, int attribute, int start, int length) {}

    /** On the task's thread, before the write. */
    void sending(List<NamedField> fields, boolean erasing);
}
