package org.zcics.runtime.bms;

/**
 * A map's size, and where it lies on the screen.
 *
 * @param line the first screen row, from 1; not used when the map is at the bottom
 * @param column the first screen column, from 1; or the last one, counted from the right margin
 */
public record Placement(int rows, int columns, int line, int column, boolean fromRight, boolean atBottom) {
    public boolean fits(int screenRows, int screenColumns) {
        return (atBottom ? 0 : line - 1) + rows <= screenRows && column - 1 + columns <= screenColumns;
    }

    /** The buffer address of the map's top left corner on a screen that it fits. */
    public int origin(int screenRows, int screenColumns) {
        int top = atBottom ? screenRows - rows : line - 1;
        int left = fromRight ? screenColumns - columns - (column - 1) : column - 1;
        return top * screenColumns + left;
    }
}
