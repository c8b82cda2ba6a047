package org.zcics.tests.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zcics.runtime.datastream.Aid;
import org.zcics.services.access.Access;
import org.zcics.services.store.Store;
import org.zcics.tests.fixture.Invocation;
import org.zcics.tests.fixture.Sources;
import org.zcics.tests.fixture.TestRegion;

@Timeout(120)
class UserCommandTest {
    @TempDir
    Path folder;

    private static Invocation run(List<String> store, String input, String command) {
        List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.addAll(store);
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        try {
            return zcics(arguments.toArray());
        } finally {
            System.setIn(original);
        }
    }

    @ParameterizedTest
    @EnumSource
    void usersAreKeptInTheStoreAndInItsBackup(StoreKind kind) {
        List<String> store = kind.options(folder.resolve("data"));
        run(store, "", "user add ada").fails(1, "first line of standard input");
        run(store, "", "user add ada word").fails(2, "Unmatched argument");
        run(store, "word\n", "user add ada").succeeds();
        run(store, "word\n", "user add ADA").fails(1, "already");
        run(store, "word\n", "user passwd bob").fails(1, "there is no user BOB");
        run(store, "", "user role ada operator").succeeds();

        Path backup = folder.resolve("backup");
        List<String> copy = new ArrayList<>(List.of(backup.toString()));
        copy.addAll(store);
        run(copy, "", "file backup").succeeds();
        assertThat(run(store, "", "user remove ada").succeeds().out()).contains("No user is left");
        assertThat(run(store, "", "user list").out()).contains("no users");
        assertThat(zcics("user", "list", "--data", backup).out()).contains("ADA       operator");
    }

    @ParameterizedTest
    @EnumSource
    void aRunningRegionTakesANewUser(StoreKind kind) {
        List<String> options = kind.options(folder);
        Store store = kind == StoreKind.SQLITE ? Store.sqlite(folder) : Store.postgres(options.get(1));
        try (TestRegion region = new TestRegion(Sources.application("access"), it -> it.store(store))) {
            run(options, "\uFEFFcaf\u00E9\r\n", "user add ada").succeeds();
            while (!Access.of(region.region()).requiresSignOn()) {
                LockSupport.parkNanos(5_000_000);
            }
            region.operator()
                    .type("ADA")
                    .fill("Password", "caf\u00E9")
                    .press(Aid.ENTER)
                    .await("Sign-on is complete");
        }
    }

    @Test
    void aRegionWhoseStoreCannotBeReadAdmitsNobody() throws IOException {
        Files.writeString(folder.resolve("zcics.db"), "This is not a database. ".repeat(100));
        try (TestRegion region = new TestRegion(Sources.application("access"), it -> it.store(Store.sqlite(folder)))) {
            region.operator()
                    .type("ADA")
                    .fill("Password", "word")
                    .press(Aid.ENTER)
                    .await("Nobody can sign on now");
        }
    }
}
