package org.zcics.services.queue;

import java.util.List;

/** One queue. Items count from 1, and their bytes are never changed. Once it is deleted, each use raises QIDERR. */
public interface TemporaryQueue {
    /** Item numbers are halfwords. */
    int MAXIMUM_ITEMS = Short.MAX_VALUE;

    /** What a read found, and how many items the queue had then. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Item(byte[] data, int count) {}

    /** 0 once it is deleted. */
    int count();

    Item read(int number);

    /** Reads the item after the one that any task last read. */
    Item readNext();

    /** The items as they are now, without moving {@link #readNext}; none once it is deleted. */
    List<byte[]> items();

    void rewrite(int number, byte[] data);

    /** False if it was deleted already. */
    boolean delete();
}
