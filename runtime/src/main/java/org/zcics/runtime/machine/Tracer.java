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
}
