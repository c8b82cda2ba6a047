package org.zcics.assembler.macro;

import java.time.Clock;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.constant.Characters;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.Limit;
import org.zcics.assembler.source.SourceFile;

/** What all scopes of one assembly share, and the account of the time and storage that they have used. */
final class Environment {
    /** Handling this many characters counts as one step. */
    static final int CHARACTERS_PER_STEP = 32;

    private static final int STEPS_PER_FAULT = 200;

    final SourceFile source;
    final Target target;
    final Operations operations;
    final Lookahead lookahead;
    final Characters characters;

    final Map<String, SetSymbol> globals = new HashMap<>();

    /** Warnings about the step that is running. */
    final List<FaultException> warnings = new ArrayList<>();

    int statements;
    int highestSeverity;

    /** The highest MNOTE severity of the latest macro call. */
    int macroSeverity;

    private final Clock clock;
    private @Nullable LocalDateTime time;
    private long steps;
    private long storage;

    Environment(
            SourceFile source,
            Target target,
            Operations operations,
            Lookahead lookahead,
            Characters characters,
            Clock clock) {
        this.source = source;
        this.target = target;
        this.operations = operations;
        this.lookahead = lookahead;
        this.characters = characters;
        this.clock = clock;
    }

    /** The time of the assembly, which stays the same once it has been asked for. */
    LocalDateTime time() {
        if (time == null) {
            time = LocalDateTime.now(clock);
        }
        return time;
    }

    void charge(int amount) {
        steps += amount;
        Limit.STEPS.check(steps);
    }

    void charge(String handled) {
        charge(handled.length() / CHARACTERS_PER_STEP);
    }

    /** A faulty step is slow, so a loop around one must end sooner. */
    void penalize() {
        steps += STEPS_PER_FAULT;
    }

    void warn(FaultException warning) {
        warnings.add(warning);
        charge(STEPS_PER_FAULT);
    }

    void store(long bytes) {
        storage += bytes;
        Limit.VARIABLE_STORAGE.check(storage);
    }
}
