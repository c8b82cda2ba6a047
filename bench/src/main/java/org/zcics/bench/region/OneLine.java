package org.zcics.bench.region;

/** The baseline of start-up. */
final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
        System.out.println("one line");
    }
}
