package org.zcics.services.region;

/** Serves one command. It ends normally, or throws {@link ConditionException} or {@link Abend}. */
@FunctionalInterface
public interface CommandMethod {
    void serve(Call call);
}
