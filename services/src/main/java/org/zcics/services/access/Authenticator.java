package org.zcics.services.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.LongSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks passwords on threads of its own, so that neither guessing nor a flood gets far.
 *
 * <p>An attempt counts as a failure from the moment it is taken until it proves right. So attempts that are made side by
 * side meet the same delays as those made in turn.
 */
final class Authenticator {
    static final int MOST_CHECKS = 64;

    /** The failures that an address, or a name, may have before it is delayed as a whole. */
    static final int ALLOWANCE = 20;

    private static final Logger LOG = LoggerFactory.getLogger(Authenticator.class);
    private static final String DIGEST = "HmacSHA256";
    private static final int DIGEST_KEY_LENGTH = 32;
    private static final int MOST_JOINED = 500;
    private static final int MOST_REMEMBERED = 20_000;
    private static final int IPV6_NETWORK_LENGTH = 8;
    private static final Verdict BUSY = new Verdict.TryLater(Duration.ofSeconds(5));

    /** A quick digest of a password that was right. HTTP sends one with each request, and cannot wait for a slow hash. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Remembered(User user, byte[] digest) {}

    private final KnownUsers users;
    private final Executor hashing;
    private final Mac digests;
    private final Throttle byPair;
    private final Throttle byAddress;
    private final Throttle byName;
    private final Map<String, Remembered> remembered = new RecentEntries<>(MOST_REMEMBERED);

    /** By digest. Those who bring the same name and password from the same address share a check. */
    private final Map<ByteBuffer, Check> checks = new HashMap<>();

    private final Set<String> changing = ConcurrentHashMap.newKeySet();
    private int joined;

    Authenticator(KnownUsers users, Executor hashing, Duration firstDelay, LongSupplier nanoTime) {
        this.users = users;
        this.hashing = hashing;
        byPair = new Throttle(0, firstDelay, nanoTime);
        byAddress = new Throttle(ALLOWANCE, firstDelay, nanoTime);
        byName = new Throttle(ALLOWANCE, firstDelay, nanoTime);
        try {
            digests = Mac.getInstance(DIGEST);
            digests.init(new SecretKeySpec(PasswordHash.random(DIGEST_KEY_LENGTH), DIGEST));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java lacks " + DIGEST, e);
        }
    }

    synchronized CompletableFuture<Verdict> authenticate(String name, String password, @Nullable InetAddress peer) {
        Check check = new Check(User.normalName(name), password, peer);
        Check running = checks.get(ByteBuffer.wrap(check.digest));
        if (running != null && joined < MOST_JOINED) {
            joined++;
            running.joiners++;
            return running.result.copy();
        }
        long delay = check.delay();
        if (delay > 0) {
            return completedFuture(new Verdict.TryLater(Duration.ofNanos(delay)));
        }
        Remembered last = check.last;
        if (last != null && users.fault() == null && MessageDigest.isEqual(last.digest(), check.digest)) {
            return completedFuture(new Verdict.Accepted(last.user()));
        }
        if (running != null || checks.size() >= MOST_CHECKS) {
            if (last != null) {
                // The lack of a quick yes has told the caller that the password is wrong.
                check.charge();
            }
            return completedFuture(BUSY);
        }
        return start(check);
    }

    private CompletableFuture<Verdict> start(Check check) {
        check.charge();
        checks.put(ByteBuffer.wrap(check.digest), check);
        try {
            hashing.execute(check::run);
        } catch (RejectedExecutionException closing) {
            settle(check, Verdict.Refused.UNAVAILABLE);
            return completedFuture(Verdict.Refused.UNAVAILABLE);
        }
        return check.answer;
    }

    /** One change at a time for each user, so that no user can fill the queue. */
    synchronized CompletableFuture<Verdict> changePassword(User user, String password) {
        if (changing.contains(user.name())) {
            return completedFuture(BUSY);
        }
        try {
            CompletableFuture<Verdict> change =
                    CompletableFuture.supplyAsync(() -> users.changePassword(user, password), hashing);
            changing.add(user.name());
            return change.whenComplete((verdict, failure) -> changing.remove(user.name()));
        } catch (RejectedExecutionException closing) {
            return completedFuture(Verdict.Refused.UNAVAILABLE);
        }
    }

    /** Returns the nanoseconds for which the answer is to be kept back. */
    private synchronized long settle(Check check, Verdict verdict) {
        checks.remove(ByteBuffer.wrap(check.digest));
        joined -= check.joiners;
        if (verdict == Verdict.Refused.WRONG) {
            check.restartDelays();
            return check.delay();
        }
        check.refund();
        if (verdict instanceof Verdict.Accepted accepted) {
            byPair.forget(check.pair);
            remembered.put(check.pair, new Remembered(accepted.user(), check.digest));
        }
        return 0;
    }

    /** One machine commonly has a whole IPv6 network to send from. */
    private static String addressKey(@Nullable InetAddress peer) {
        if (peer == null) {
            return "";
        }
        byte[] bytes = peer.getAddress();
        return HexFormat.of().formatHex(bytes, 0, peer instanceof Inet6Address ? IPV6_NETWORK_LENGTH : bytes.length);
    }

    private final class Check {
        final String name;
        final String password;
        final @Nullable InetAddress peer;
        final String address;
        final String pair;
        final byte[] digest;

        /** Set if the user has signed on from this address before. Then the failures of others do not delay them. */
        final @Nullable Remembered last;

        final CompletableFuture<Verdict> result = new CompletableFuture<>();

        /** The result, after the delay that it has earned. */
        final CompletableFuture<Verdict> answer = new CompletableFuture<>();

        int joiners;

        Check(String name, String password, @Nullable InetAddress peer) {
            this.name = name;
            this.password = password;
            this.peer = peer;
            address = addressKey(peer);
            pair = name + " " + address;
            digest = digests.doFinal((pair + " " + password).getBytes(UTF_8));
            Remembered found = remembered.get(pair);
            last = found != null && found.user().equals(users.byName().get(name)) ? found : null;
        }

        long delay() {
            return Math.max(
                    byPair.delay(pair), last != null ? 0 : Math.max(byAddress.delay(address), byName.delay(name)));
        }

        void charge() {
            byPair.charge(pair);
            byAddress.charge(address);
            byName.charge(name);
        }

        void restartDelays() {
            byPair.restart(pair);
            byAddress.restart(address);
            byName.restart(name);
        }

        void refund() {
            byPair.refund(pair);
            byAddress.refund(address);
            byName.refund(name);
        }

        void run() {
            Verdict verdict = Verdict.Refused.UNAVAILABLE;
            try {
                verdict = judge();
            } finally {
                long delay = settle(this, verdict);
                result.complete(verdict);
                answer.completeOnTimeout(verdict, delay, NANOSECONDS);
            }
        }

        private Verdict judge() {
            users.refresh();
            if (users.fault() != null) {
                return Verdict.Refused.UNAVAILABLE;
            }
            Map<String, User> all = users.byName();
            User user = all.get(name);
            if (all.isEmpty()) {
                return Verdict.Refused.WRONG;
            }
            PasswordHash hash =
                    user == null ? all.values().iterator().next().password().decoy() : user.password();
            if (hash.matches(password) && user != null) {
                return new Verdict.Accepted(user);
            }
            // An unknown name is not logged: it may be a password that was typed in the wrong field.
            LOG.warn(
                    "Refused {} from {}",
                    user == null ? "an unknown user" : "a wrong password for " + name,
                    peer == null ? "within the region" : peer.getHostAddress());
            return Verdict.Refused.WRONG;
        }
    }
}
