package org.zcics.services.counter;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.CounterCommands;
import org.zcics.runtime.command.Option;
import org.zcics.services.recovery.Request;
import org.zcics.services.recovery.TaskWork;
import org.zcics.services.region.Call;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.store.Changes;
import org.zcics.services.store.Key;
import org.zcics.services.store.UnitOfWork;

/** DEFINE, GET, UPDATE, DELETE, REWIND and QUERY, for COUNTER and DCOUNTER. Each change is on disk when it returns. */
public final class CounterControl implements Domain {
    private static final BigInteger LARGEST_FULLWORD = BigInteger.valueOf(Integer.MAX_VALUE);
    private static final BigInteger LARGEST_DOUBLEWORD =
            BigInteger.ONE.shiftLeft(Long.SIZE).subtract(BigInteger.ONE);

    // RESP2 values of SUPPRESSED.
    private static final int AT_LIMIT = 101;
    private static final int NOT_AT_LIMIT = 102;
    private static final int OUT_OF_RANGE = 103;

    // RESP2 values of INVREQ.
    private static final int NOT_FOUND = 201;
    private static final int DUPLICATE = 202;
    private static final int INVALID_POOL = 403;
    private static final int INVALID_NAME = 404;
    private static final int INVALID_VALUE = 406;
    private static final int INVALID_LIMIT = 407;

    /** The range that COMPAREMIN and COMPAREMAX give. If they are the wrong way round, it is everything outside. */
    private record Comparison(BigInteger low, BigInteger high) {
        static Comparison of(Call call) {
            return new Comparison(
                    number(call, Option.COMPAREMIN, BigInteger.ZERO),
                    number(call, Option.COMPAREMAX, LARGEST_DOUBLEWORD.add(BigInteger.ONE)));
        }

        void require(Counter counter) {
            boolean highEnough = counter.value().compareTo(low) >= 0;
            boolean lowEnough = counter.value().compareTo(high) <= 0;
            if (!(low.compareTo(high) <= 0 ? highEnough && lowEnough : highEnough || lowEnough)) {
                throw new ConditionException(Condition.SUPPRESSED, OUT_OF_RANGE);
            }
        }
    }

    @Override
    public void install(Installation installation) {
        for (CounterCommands commands : List.of(CounterCommands.COUNTER, CounterCommands.DCOUNTER)) {
            installation.command(commands.define(), CounterControl::define);
            installation.command(commands.get(), CounterControl::get);
            installation.command(commands.update(), CounterControl::update);
            installation.command(commands.delete(), call -> change(call, counter -> Optional.empty()));
            installation.command(commands.rewind(), CounterControl::rewind);
            installation.command(commands.query(), CounterControl::query);
        }
    }

    private static void define(Call call) {
        Key key = key(call);
        Counter counter = new Counter(
                number(call, Option.VALUE, BigInteger.ZERO),
                number(call, Option.MINIMUM, BigInteger.ZERO),
                number(call, Option.MAXIMUM, call.has(Option.COUNTER) ? LARGEST_FULLWORD : LARGEST_DOUBLEWORD));
        require(counter.minimum().signum() >= 0 && counter.maximum().compareTo(counter.minimum()) >= 0, INVALID_LIMIT);
        require(counter.isValid(), INVALID_VALUE);
        locked(call, key, (unit, stored) -> {
            require(stored.isEmpty(), DUPLICATE);
            unit.writeNow(new Changes().put(key, counter.toBytes()));
            return counter;
        });
    }

    private static void get(Call call) {
        BigInteger increment = number(call, Option.INCREMENT, BigInteger.ONE);
        Comparison comparison = Comparison.of(call);
        boolean reduce = call.has(Option.REDUCE);
        boolean wrap = call.has(Option.WRAP);
        UnaryOperator<Counter> ready = counter -> {
            require(
                    increment.signum() >= 0
                            && increment.compareTo(counter.rewound().left()) <= 0,
                    INVALID_VALUE);
            boolean enough =
                    counter.left().signum() > 0 && (reduce || counter.left().compareTo(increment) >= 0);
            if (!enough && !wrap) {
                throw new ConditionException(Condition.SUPPRESSED, AT_LIMIT);
            }
            return enough ? counter : counter.rewound();
        };
        Counter before = change(call, counter -> {
            Counter from = ready.apply(counter);
            comparison.require(from);
            return Optional.of(from.at(from.value().add(increment.min(from.left()))));
        });
        BigInteger given = ready.apply(before).value();
        setNumber(call, Option.VALUE, given);
        requireFits(call, given);
    }

    private static void update(Call call) {
        BigInteger value = number(call, Option.VALUE, BigInteger.ZERO);
        Comparison comparison = Comparison.of(call);
        change(call, counter -> {
            require(counter.at(value).isValid(), INVALID_VALUE);
            comparison.require(counter);
            return Optional.of(counter.at(value));
        });
    }

    private static void rewind(Call call) {
        BigInteger increment = number(call, Option.INCREMENT, BigInteger.ONE).max(BigInteger.ONE);
        change(call, counter -> {
            if (counter.left().compareTo(increment) >= 0) {
                throw new ConditionException(Condition.SUPPRESSED, NOT_AT_LIMIT);
            }
            return Optional.of(counter.rewound());
        });
    }

    private static void query(Call call) {
        Key key = key(call);
        Counter counter =
                existing(TaskWork.of(call.task()).perform(Request.COUNTER, unit -> Optional.ofNullable(unit.get(key))));
        setNumber(call, Option.VALUE, counter.value());
        setNumber(call, Option.MINIMUM, counter.minimum());
        setNumber(call, Option.MAXIMUM, counter.maximum());
        if (call.has(Option.VALUE) && counter.left().signum() > 0) {
            requireFits(call, counter.value());
        }
    }

    /** Replaces a counter by what {@code action} makes of it, or deletes it. Returns it as it was. */
    private static Counter change(Call call, Function<Counter, Optional<Counter>> action) {
        Key key = key(call);
        return locked(call, key, (unit, stored) -> {
            Counter before = existing(stored);
            Changes changes = new Changes();
            action.apply(before).ifPresentOrElse(after -> changes.put(key, after.toBytes()), () -> changes.delete(key));
            unit.writeNow(changes);
            return before;
        });
    }

    private static Counter locked(Call call, Key key, BiFunction<UnitOfWork, Optional<byte[]>, Counter> action) {
        return TaskWork.of(call.task()).perform(Request.COUNTER, unit -> {
            try {
                return action.apply(unit, Optional.ofNullable(unit.lockAndGet(key)));
            } finally {
                unit.unlock(key);
            }
        });
    }

    private static Counter existing(Optional<byte[]> stored) {
        return Counter.parse(stored.orElseThrow(() -> new ConditionException(Condition.INVREQ, NOT_FOUND)));
    }

    private static Key key(Call call) {
        String name = call.name(call.has(Option.COUNTER) ? Option.COUNTER : Option.DCOUNTER);
        String pool = call.has(Option.POOL) ? call.name(Option.POOL) : "";
        call.setResource(name);
        require(pool.matches("[A-Z0-9$#@_]*"), INVALID_POOL);
        require(name.matches("[A-Z$#@][A-Z0-9$#@_]*"), INVALID_NAME);
        return Key.of(Key.COUNTERS).plus((pool + " " + name).getBytes(StandardCharsets.US_ASCII));
    }

    private static void require(boolean holds, int resp2) {
        if (!holds) {
            throw new ConditionException(Condition.INVREQ, resp2);
        }
    }

    /** RESP2 says by how much: the sign bit, one more bit, or more than that. */
    private static void requireFits(Call call, BigInteger value) {
        if (call.has(Option.COUNTER) && value.bitLength() >= Integer.SIZE) {
            throw new ConditionException(Condition.LENGERR, Math.min(3, value.bitLength() - Integer.SIZE + 1));
        }
    }

    private static BigInteger number(Call call, Option option, BigInteger otherwise) {
        if (!call.has(option)) {
            return otherwise;
        }
        return call.has(Option.COUNTER)
                ? BigInteger.valueOf(call.number(option))
                : new BigInteger(1, call.read(option, Long.BYTES));
    }

    private static void setNumber(Call call, Option option, BigInteger value) {
        if (call.has(Option.COUNTER)) {
            call.setNumber(option, value.intValue());
        } else {
            call.write(
                    option,
                    ByteBuffer.allocate(Long.BYTES).putLong(value.longValue()).array());
        }
    }
}
