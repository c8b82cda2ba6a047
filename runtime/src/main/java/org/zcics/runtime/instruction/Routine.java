package org.zcics.runtime.instruction;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * A public static method of {@code org.zcics.runtime.operation} that does an instruction's work. It takes the
 * {@code Cpu} or its {@code Storage} if it needs to, then the row's inputs as {@code int} or {@code long}.
 *
 * <p>Translated code keeps general registers and the condition code to itself. So a routine may touch only the
 * registers that its row lists, unless it {@code takesControl}: then it has the whole {@code Cpu}, and may also change
 * the instruction address, the addressing mode and the program mask.
 */
public record Routine(String className, String methodName, List<Use> uses, boolean takesControl) {
    /** The general registers from {@code first} to {@code last}, wrapping round, with one more if it is a pair. */
    public record Use(Value first, Value last, boolean pair) {}

    /** Such as {@code Decimal.add}. */
    public String name() {
        return className + "." + methodName;
    }

    /** The general registers that the routine reads or writes for itself: bit {@code 1 << n} for register n. */
    public int registers(long bits) {
        int registers = 0;
        for (Use use : uses) {
            int first = (int) use.first().number(bits);
            int more = (((int) use.last().number(bits) - first) & 15) + (use.pair() ? 1 : 0);
            for (int step = 0; step <= more; step++) {
                registers |= 1 << ((first + step) & 15);
            }
        }
        return registers;
    }

    public Method method() {
        try {
            for (Method method :
                    Class.forName("org.zcics.runtime.operation." + className).getDeclaredMethods()) {
                if (method.getName().equals(methodName) && Modifier.isPublic(method.getModifiers())) {
                    return method;
                }
            }
            throw new NoSuchMethodException(name());
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("the instruction table names " + name() + ", which is missing", missing);
        }
    }
}
