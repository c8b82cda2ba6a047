package org.zcics.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Measures several sides in turns, so that a busy machine slows them all alike. */
public final class Comparison {

    /** Works for a while, and returns a figure for each of the comparison's units. */
    public interface Side {
        double[] turn() throws Exception;
    }

    /** A side that has one figure. */
    public interface Figure {
        double turn() throws Exception;
    }

    private final List<String> units;
    private int turns = 11;
    private final Map<String, Side> sides = new LinkedHashMap<>();

    public Comparison(String... units) {
        this.units = List.of(units);
    }

    /** An odd number, in place of eleven. */
    public Comparison turns(int count) {
        turns = count;
        return this;
    }

    public Comparison side(String name, Side side) {
        sides.put(name, side);
        return this;
    }

    public Comparison figure(String name, Figure figure) {
        return side(name, () -> new double[] {figure.turn()});
    }

    /** Prints each side's median, and the median and range of the first side's ratio to each other one, turn by turn. */
    public void print(int warmUpTurns) throws Exception {
        Map<String, List<double[]>> figures = new LinkedHashMap<>();
        for (int turn = -warmUpTurns; turn < turns; turn++) {
            for (Map.Entry<String, Side> side : sides.entrySet()) {
                double[] taken = side.getValue().turn();
                if (turn >= 0) {
                    figures.computeIfAbsent(side.getKey(), name -> new ArrayList<>())
                            .add(taken);
                }
            }
        }
        for (int unit = 0; unit < units.size(); unit++) {
            print(figures, unit);
        }
    }

    private void print(Map<String, List<double[]>> figures, int unit) {
        Map.Entry<String, List<double[]>> first = figures.entrySet().iterator().next();
        figures.forEach((name, own) -> {
            double median = sorted(turn -> own.get(turn)[unit])[turns / 2];
            System.out.printf(Locale.ROOT, "%-32s %10.1f %s", name, median, units.get(unit));
            if (!name.equals(first.getKey())) {
                double[] ratios = sorted(turn -> first.getValue().get(turn)[unit] / own.get(turn)[unit]);
                System.out.printf(
                        Locale.ROOT, "   ratio %.2f (%.2f to %.2f)", ratios[turns / 2], ratios[0], ratios[turns - 1]);
            }
            System.out.println();
        });
    }

    private double[] sorted(IntToDoubleFunction byTurn) {
        return IntStream.range(0, turns).mapToDouble(byTurn).sorted().toArray();
    }
}
