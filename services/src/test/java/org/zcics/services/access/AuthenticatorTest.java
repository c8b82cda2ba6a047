package org.zcics.services.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.Store;

/** The clock and the hashing move only when a test moves them. The addresses are only values, of the documentation ranges. */
class AuthenticatorTest {
    private static final Duration FIRST = Duration.ofMillis(1);

    private final Store store = Store.temporary();
    private final UserList list = new UserList(store, 1);
    private final KnownUsers users = new KnownUsers(list);
    private final Queue<Runnable> hashing = new ArrayDeque<>();
    private long now;
    private final Authenticator authenticator = new Authenticator(users, hashing::add, FIRST, () -> now);
    private Verdict ada;

    @BeforeEach
    void addUser() throws IOException {
        ada = new Verdict.Accepted(list.add("ADA", "right", false));
    }

    @AfterEach
    void close() {
        store.close();
    }

    private CompletableFuture<Verdict> begin(String name, String password, int host) throws IOException {
        return authenticator.authenticate(
                name, password, InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, (byte) host}));
    }

    private Verdict attempt(String name, String password, int host) throws IOException {
        CompletableFuture<Verdict> verdict = begin(name, password, host);
        hashAll();
        return verdict.join();
    }

    private void hashAll() {
        while (!hashing.isEmpty()) {
            hashing.remove().run();
        }
    }

    @Test
    void theDelayDoublesToItsCapForKnownAndUnknownUsersAlike() throws IOException {
        for (String name : List.of("ADA", "NOBODY")) {
            for (int times : new int[] {1, 2, 4, 8, 16, 32, 32}) {
                assertThat(attempt(name, "wrong", 1)).isEqualTo(Verdict.Refused.WRONG);
                assertThat(attempt(name, "right", 1)).isEqualTo(new Verdict.TryLater(FIRST.multipliedBy(times)));
                now += FIRST.toNanos() * times;
            }
        }
        assertThat(attempt("ada", "right", 1)).isEqualTo(ada);
        attempt("ADA", "wrong", 1);
        assertThat(attempt("ADA", "right", 1)).as("success starts afresh").isEqualTo(new Verdict.TryLater(FIRST));
    }

    @Test
    void aFailureIsAnsweredOnlyAfterItsDelay() {
        CompletableFuture<Verdict> verdict = new Authenticator(users, Runnable::run, Duration.ofHours(1), () -> now)
                .authenticate("ADA", "wrong", null);
        assertThat(verdict).isNotDone();
        verdict.cancel(false);
    }

    @Test
    void failuresAreForgivenInTime() throws IOException {
        for (int count = 0; count < 4; count++) {
            attempt("ADA", "wrong", 1);
            now += Duration.ofSeconds(1).toNanos();
        }
        now += Duration.ofMinutes(3).toNanos();
        attempt("ADA", "wrong", 1);
        assertThat(attempt("ADA", "right", 1)).isEqualTo(new Verdict.TryLater(FIRST.multipliedBy(2)));
    }

    @Test
    void attemptsSideBySideShareACheckIfTheyAreTheSameAndElseWait() throws IOException {
        List<CompletableFuture<Verdict>> same = new ArrayList<>();
        for (int count = 0; count < 100; count++) {
            same.add(begin("ADA", "right", 1));
        }
        assertThat(begin("ADA", "other", 1)).isCompletedWithValue(new Verdict.TryLater(FIRST));
        assertThat(hashing).hasSize(1);
        hashAll();
        assertThat(same).extracting(CompletableFuture::join).containsOnly(ada);
    }

    @Test
    void aRightPasswordIsRememberedUntilItChanges() throws IOException {
        attempt("ADA", "right", 1);
        assertThat(begin("ADA", "right", 1)).isCompletedWithValue(ada);
        list.setPassword("ADA", "new");
        users.refresh();
        assertThat(attempt("ADA", "right", 1)).isEqualTo(Verdict.Refused.WRONG);
    }

    @Test
    void manyFailuresDelayAnAddressOrANameButNotThoseWhoSignedOnBefore() throws IOException {
        attempt("ADA", "right", 1);
        for (int count = 0; count <= Authenticator.ALLOWANCE; count++) {
            assertThat(attempt("U" + count, "wrong", 1)).isEqualTo(Verdict.Refused.WRONG);
            assertThat(attempt("ADA", "wrong", 100 + count)).isEqualTo(Verdict.Refused.WRONG);
        }
        assertThat(attempt("BOB", "any", 1)).isInstanceOf(Verdict.TryLater.class);
        assertThat(attempt("ADA", "right", 2)).isInstanceOf(Verdict.TryLater.class);
        assertThat(attempt("ADA", "right", 1)).isEqualTo(ada);
    }

    @Test
    void aFullQueueRefusesAtOnce() throws IOException {
        attempt("ADA", "right", 200);
        for (int host = 0; host < Authenticator.MOST_CHECKS; host++) {
            assertThat(begin("U" + host, "wrong", host)).isNotDone();
        }
        assertThat(begin("BOB", "any", 201).getNow(ada)).isInstanceOf(Verdict.TryLater.class);
        assertThat(begin("ADA", "right", 200)).isCompletedWithValue(ada);
        assertThat(hashing).hasSize(Authenticator.MOST_CHECKS);
    }

    @Test
    void anUnreadableListAcceptsNobody() throws IOException {
        attempt("ADA", "right", 1);
        store.session().write(new Changes().delete(Key.of(Key.USERS)));
        users.refresh();
        assertThat(attempt("ADA", "right", 1)).isEqualTo(Verdict.Refused.UNAVAILABLE);
    }
}
