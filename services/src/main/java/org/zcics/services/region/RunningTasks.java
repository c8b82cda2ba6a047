package org.zcics.services.region;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The tasks of a region. Each thread tends to use a place of its own, where a concurrent set would make them all meet. */
final class RunningTasks {
    private final AtomicReferenceArray<Task> places;

    /** No more than {@code most} may ever be here at once. */
    RunningTasks(int most) {
        places = new AtomicReferenceArray<>(2 * most);
    }

    /** Gives the place to {@link #remove} it from. */
    int add(Task task) {
        int place = Math.floorMod(Thread.currentThread().hashCode(), places.length());
        while (!places.compareAndSet(place, null, task)) {
            place = (place + 1) % places.length();
        }
        return place;
    }

    void remove(int place) {
        places.set(place, null);
    }

    List<Task> byNumber() {
        return IntStream.range(0, places.length())
                .mapToObj(places::get)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(Task::number))
                .toList();
    }
}
