package org.zcics.services.edf;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.Area;
import org.zcics.services.region.Level;
import org.zcics.services.region.Secrets;
import org.zcics.services.region.Task;

/** A copy of the DSA of the routine that is running. */
final class WorkingStorage {
    static final WorkingStorage NONE = new WorkingStorage(0, new byte[0]);

    private static final int BYTES_A_LINE = 16;

    private final int address;
    private final byte[] bytes;

    private WorkingStorage(int address, byte[] bytes) {
        this.address = address;
        this.bytes = bytes;
    }

    static WorkingStorage of(Task task, Level level) {
        List<Area> frames = level.workingStorage();
        if (frames.isEmpty()) {
            return NONE;
        }
        Area dsa = frames.get(frames.size() - 1);
        return new WorkingStorage(
                dsa.address(), Secrets.hide(task, task.storage().bytes().read(dsa.address(), dsa.length())));
    }

    int length() {
        return bytes.length;
    }

    int lineCount() {
        return (bytes.length + BYTES_A_LINE - 1) / BYTES_A_LINE;
    }

    String line(int index, Mode mode, CodePage codePage) {
        int offset = index * BYTES_A_LINE;
        byte[] part = Arrays.copyOfRange(bytes, offset, Math.min(offset + BYTES_A_LINE, bytes.length));
        String words = HexFormat.of().withUpperCase().formatHex(part).replaceAll(".{8}", "$0 ");
        return String.format("%08X  +%06X  %-36s %s", address + offset, offset, words, mode.show(part, codePage));
    }
}
