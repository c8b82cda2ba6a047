package org.zcics.services.region;

/** A range of a task's storage, with a title for dumps. */
public record Area(String title, int address, int length) {}
