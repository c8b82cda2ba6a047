package org.zcics.services.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RecordCacheTest {
    private static final Key KEY = Key.of(Key.FIRST_DATA_SET).plus(1);
    private static final byte[] OLD = {1};
    private static final byte[] NEW = {2};

    private final RecordCache cache = new RecordCache(16 * RecordCache.LONGEST_ENTRY);

    private byte[] read(byte[] stored) {
        return cache.get(KEY, key -> stored == null ? null : stored.clone());
    }

    @Test
    void aRecordIsReadOnceAndEachReaderHasItsOwnCopy() {
        read(OLD)[0] = 9;
        read(null)[0] = 9;
        assertThat(read(null)).isEqualTo(OLD);
    }

    @Test
    void aCommitOutdatesItsKeysEvenIfItFails() {
        read(OLD);
        assertThatThrownBy(() -> cache.changing(List.of(KEY), () -> {
                    throw new StoreException("in doubt");
                }))
                .isInstanceOf(StoreException.class);
        assertThat(read(NEW)).isEqualTo(NEW);
        cache.changingAll(() -> read(OLD));
        assertThat(read(null)).isNull();
    }

    @Test
    void aReadThatACommitOvertookIsNotKept() {
        for (int commit = 0; commit < 2; commit++) {
            cache.get(KEY, key -> {
                cache.changing(List.of(KEY), () -> {});
                return OLD;
            });
        }
        assertThat(read(NEW)).isEqualTo(NEW);
    }

    @Test
    void duringACommitEveryReadGoesToTheDatabase() {
        read(OLD);
        cache.changing(List.of(KEY), () -> {
            read(OLD);
            assertThat(read(NEW)).isEqualTo(NEW);
        });
    }

    @Test
    void itKeepsNoLongRecordAndNoMoreThanFit() {
        read(new byte[RecordCache.LONGEST_ENTRY]);
        assertThat(read(null)).isNull();
        for (int number = 0; number < 1000; number++) {
            cache.get(KEY.plus(number), Key::name);
        }
        int kept = 0;
        for (int number = 0; number < 1000; number++) {
            byte[] value = cache.get(KEY.plus(number), key -> null);
            if (value != null) {
                assertThat(value).isEqualTo(KEY.plus(number).name());
                kept++;
            }
        }
        assertThat(kept).isBetween(1, 16);
    }
}
