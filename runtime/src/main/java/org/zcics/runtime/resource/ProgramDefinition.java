package org.zcics.runtime.resource;

/** A program's attributes. A program needs no definition: without one it is enabled, and CEDF may show it. */
public record ProgramDefinition(String name, boolean enabled, boolean cedf) {}
