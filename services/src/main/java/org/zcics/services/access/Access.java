package org.zcics.services.access;

import java.net.InetAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Region;
import org.zcics.services.store.StoreException;

/** The domain that knows a region's users. No method waits, so an event loop may call any. */
public final class Access implements Domain {
    private static final Duration FIRST_DELAY = Duration.ofSeconds(1);
    private static final Duration REFRESH_PERIOD = Duration.ofSeconds(1);

    private final Semaphore closing = new Semaphore(0);
    private @Nullable KnownUsers users;
    private @Nullable ExecutorService hashing;
    private @Nullable Authenticator authenticator;

    public static Access of(Region region) {
        return region.domain(Access.class);
    }

    @Override
    public void install(Installation installation) {
        users = new KnownUsers(new UserList(installation.region().store()));
        users.refresh();
    }

    @Override
    public void start() {
        Workers.daemon(this::keepFresh, "zcics-users").start();
    }

    private void keepFresh() {
        try {
            while (!closing.tryAcquire(REFRESH_PERIOD.toMillis(), TimeUnit.MILLISECONDS)) {
                users().refresh();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private KnownUsers users() {
        return Objects.requireNonNull(users, "the domain is not installed");
    }

    /** Whether users must sign on: there are some, or have been since the region started, or it cannot tell. */
    public boolean requiresSignOn() {
        return !users().areKnownToBeNone();
    }

    /** Whether anybody could sign on now. Throws {@link StoreException} if the user list cannot be read. */
    public boolean hasUsers() {
        String fault = users().fault();
        if (fault != null) {
            throw new StoreException(fault);
        }
        return !users().byName().isEmpty();
    }

    /**
     * Checks a password. A wrong one is answered only after its delay. What depends on the answer must not block the
     * thread that gives it.
     *
     * @param peer null if the password did not come over a network
     */
    public CompletableFuture<Verdict> authenticate(String name, String password, @Nullable InetAddress peer) {
        return authenticator().authenticate(name, password, peer);
    }

    /** For a user who has just been accepted. It ends their other sign-ons. */
    public CompletableFuture<Verdict> changePassword(User user, String password) {
        return authenticator().changePassword(user, password);
    }

    /** Made when first needed, since the JDK's cryptography is slow to load. */
    private synchronized Authenticator authenticator() {
        if (authenticator == null) {
            hashing = Workers.named("zcics-password");
            authenticator = new Authenticator(users(), hashing, FIRST_DELAY, System::nanoTime);
        }
        return authenticator;
    }

    /** False once the user has been removed, or given another password or role. That ends a sign-on. */
    public boolean isCurrent(User user) {
        return user.equals(users().byName().get(user.name()));
    }

    /** Whether a task of that user may do what needs an operator. Without users, any may. */
    public boolean mayOperate(String name) {
        User user = users().byName().get(name);
        return user == null ? !requiresSignOn() : user.isOperator();
    }

    @Override
    public synchronized void close() {
        users().stop();
        closing.release();
        if (hashing != null) {
            hashing.shutdown();
        }
    }
}
