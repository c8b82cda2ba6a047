package org.zcics.runtime.machine;

/** Sees each instruction just before it is executed. */
@FunctionalInterface
public interface Tracer {
    @SuppressWarnings("Convert2Lambda") // A first lambda would add tens of milliseconds to every start.
    Tracer NONE = new Tracer() {
        @Override
        public void before(Cpu cpu) {}
    };

    /** The instruction is the one at {@link Cpu#instructionAddress}. */
    void before(Cpu cpu);

    /** As {@link #before}, while the registers may hold a password. A tracer that shows them must override it. */
    default void beforeWithoutData(Cpu cpu) {
        before(cpu);
    }
}
