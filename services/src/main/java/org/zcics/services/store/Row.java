package org.zcics.services.store;

/** A key and its value. Nobody changes the value's bytes. */
@SuppressWarnings("ArrayRecordComponent") // Rows are passed along and never compared; a copy for each read would cost.
public record Row(Key key, byte[] value) {}
