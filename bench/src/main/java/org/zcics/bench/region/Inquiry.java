package org.zcics.bench.region;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.zcics.bench.Scratch;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.BufferAddress;
import org.zcics.runtime.datastream.Order;
import org.zcics.runtime.text.CodePage;

/** The application in {@code bench/inquiry}, and what an operator types into it. */
final class Inquiry {
    static final String TRANSACTION = "INQY";

    /** The programs that it has without any spare ones. */
    static final int PROGRAMS = 5;

    /** What the region's greeting sends when the transaction has been typed. */
    static final byte[] START = entered(BufferAddress.of(1, 2), TRANSACTION);

    /** On each screen that shows an account, and on no other. */
    private static final byte[] FOUND = CodePage.DEFAULT.encode("12,500.75");

    private static final int ACCOUNTS = 10_000;
    private static final int FIRST_ACCOUNT = 100_000;
    private static final byte[][] REQUESTS = IntStream.range(FIRST_ACCOUNT, FIRST_ACCOUNT + ACCOUNTS)
            .mapToObj(account -> entered(BufferAddress.of(4, 12), String.valueOf(account)))
            .toArray(byte[][]::new);

    private Inquiry() {}

    /** Gives a jar with the accounts as its first data, and with spare programs up to a total of {@code programs}. */
    static Path compile(Scratch scratch, int programs) throws IOException {
        Path more = Files.createDirectory(scratch.folder().resolve("sources"));
        Files.writeString(more.resolve("accounts.ams"), """
                 DEFINE CLUSTER (NAME(BENCH.ACCOUNTS) KEYS(6 0) RECORDSIZE(48 48))
                 REPRO INFILE(ACCOUNTS) OUTDATASET(BENCH.ACCOUNTS)
                """);
        Files.write(
                more.resolve("ACCOUNTS.txt"),
                IntStream.range(FIRST_ACCOUNT, FIRST_ACCOUNT + ACCOUNTS)
                        .mapToObj(number -> String.format(Locale.ROOT, "%dHolder %<-17dCurrent  001250075", number))
                        .toList());
        for (int spare = PROGRAMS; spare < programs; spare++) {
            Files.copy(Path.of("bench/inquiry/EMPTY.asm"), more.resolve("SPARE" + spare + ".asm"));
        }
        return scratch.compile("bench/inquiry", more.toString());
    }

    /** The inbound record that asks for one of the accounts. */
    static byte[] anyRequest() {
        return REQUESTS[ThreadLocalRandom.current().nextInt(ACCOUNTS)];
    }

    /** Looks from the end, which the balance is near. */
    static void requireAccount(byte[] screen, int length) {
        for (int at = length - FOUND.length; at >= 0; at--) {
            if (screen[at] == FOUND[0] && Arrays.equals(screen, at, at + FOUND.length, FOUND, 0, FOUND.length)) {
                return;
            }
        }
        throw new IllegalStateException(
                "the answer shows no account: " + CodePage.DEFAULT.printable(Arrays.copyOf(screen, length)));
    }

    private static byte[] entered(int position, String text) {
        return ByteBuffer.allocate(6 + text.length())
                .put((byte) Aid.ENTER.code())
                .putShort((short) BufferAddress.encode(position + text.length()))
                .put((byte) Order.SBA)
                .putShort((short) BufferAddress.encode(position))
                .put(CodePage.DEFAULT.encode(text))
                .array();
    }
}
