package org.zcics.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** A row of {@code limits.txt}: a benchmark may take {@code ratio} times as long as its baseline. */
record Limit(String benchmark, String baseline, double ratio) {
    static List<Limit> read(Path file) throws IOException {
        List<Limit> limits = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        for (int index = 0; index < lines.size(); index++) {
            String[] words = StringUtils.split(StringUtils.substringBefore(lines.get(index), '#'));
            if (words.length == 3 && isPositive(words[2])) {
                limits.add(new Limit(words[0], words[1], Double.parseDouble(words[2])));
            } else if (words.length > 0) {
                throw new IOException(
                        file + ":" + (index + 1) + ": a row is BENCHMARK BASELINE LIMIT, a number above 0");
            }
        }
        if (limits.isEmpty()) {
            throw new IOException(file + " has no rows");
        }
        return limits;
    }

    static boolean isPositive(String number) {
        double value = NumberUtils.toDouble(number);
        return value > 0 && Double.isFinite(value);
    }
}
