package org.zcics.runtime.command;

/** A word that may follow a command's name. */
public sealed interface Keyword permits Option, Condition, Key {
    String name();
}
