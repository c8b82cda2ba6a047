package org.zcics.assembler.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.FaultException;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.Operands;

/** The variable symbols that open code, or one macro call, can see. Names are in upper case, without the ampersand. */
final class Scope {
    private static final int DEFAULT_BRANCHES = 4096;

    /** What it costs to consider one name for a suggestion. */
    private static final int STEPS_PER_CANDIDATE = 4;

    final Environment environment;

    /** Null in open code. */
    final @Nullable Invocation invocation;

    /** The ACTR counter. */
    int branchesLeft = DEFAULT_BRANCHES;

    private final Map<String, SetSymbol> symbols = new HashMap<>();

    Scope(Environment environment, @Nullable Invocation invocation) {
        this.environment = environment;
        this.invocation = invocation;
    }

    void countBranch() {
        if (branchesLeft-- <= 0) {
            throw Fault.BRANCH_COUNT.because(
                    "conditional assembly has used up its branches, 4096 unless ACTR gives more; is this an endless loop?");
        }
    }

    /** Declaring a symbol again in the same way does nothing, since a loop or a second COPY may well do so. */
    SetSymbol declare(String name, char type, boolean dimensioned, boolean global) {
        if ((invocation != null && invocation.parameter(name) != null) || SystemVariables.exists(name)) {
            throw Fault.VARIABLE_USE.because(
                    "&" + name + " is a parameter or a system variable, and cannot be declared or set");
        }
        SetSymbol symbol = global ? environment.globals.get(name) : symbols.get(name);
        if (symbol == null) {
            symbol = new SetSymbol(type, dimensioned);
            environment.store(symbol.size());
            if (global) {
                environment.globals.put(name, symbol);
            }
        }
        SetSymbol visible = symbols.putIfAbsent(name, symbol);
        if (symbol.type != type || symbol.isDimensioned() != dimensioned) {
            throw Fault.VARIABLE_USE.because("&" + name + " is already declared as " + describe(symbol));
        }
        if (visible != null && !visible.equals(symbol)) {
            throw Fault.VARIABLE_USE.because("&" + name + " is already declared as a local symbol");
        }
        return symbol;
    }

    private static String describe(SetSymbol symbol) {
        return "a SET" + symbol.type + (symbol.isDimensioned() ? " array" : " symbol");
    }

    /** The symbol that a SET statement assigns, declared as a local one if it is new. */
    SetSymbol assignable(String name, char type, int[] subscripts) {
        SetSymbol symbol = symbols.get(name);
        if (symbol == null) {
            symbol = declare(name, type, subscripts.length > 0, false);
        }
        if (symbol.type != type) {
            throw Fault.VARIABLE_USE.inName(
                    "&" + name + " is " + describe(symbol) + ", and cannot be set by SET" + type);
        }
        checkSubscripts(name, symbol, subscripts);
        return symbol;
    }

    private static void checkSubscripts(String name, SetSymbol symbol, int[] subscripts) {
        if (subscripts.length != (symbol.isDimensioned() ? 1 : 0)) {
            throw Fault.VARIABLE_USE.because("&" + name
                    + (symbol.isDimensioned()
                            ? " is an array, and needs one subscript"
                            : " is not an array; write &" + name + ".( if a parenthesis is to follow its value"));
        }
        if (subscripts.length == 1) {
            requirePositive(name, subscripts[0]);
        }
    }

    private static void requirePositive(String name, int subscript) {
        if (subscript < 1) {
            throw Fault.VARIABLE_USE.because(
                    "a subscript of &" + name + " is " + subscript + ", but must be at least 1");
        }
    }

    /** Whether a parenthesis after this variable opens a subscript rather than plain text. */
    boolean takesSubscripts(String name) {
        SetSymbol symbol = symbols.get(name);
        if (symbol != null) {
            return symbol.isDimensioned() || holdsSublist(symbol);
        }
        return name.equals("SYSLIST") || name.equals("SYSMAC") || !SystemVariables.exists(name);
    }

    /** z390 lets a subscript choose from a sublist in a SETC symbol, as it does in a parameter. */
    private static boolean holdsSublist(SetSymbol symbol) {
        return !symbol.isDimensioned() && symbol.get(0) instanceof String text && Operands.isSublist(text);
    }

    boolean isDeclared(String name) {
        return symbols.containsKey(name)
                || SystemVariables.exists(name)
                || (invocation != null && invocation.parameter(name) != null);
    }

    /** An Integer or a String. */
    Object value(String name, int[] subscripts) {
        SetSymbol symbol = symbols.get(name);
        if (symbol != null) {
            if (subscripts.length > 0 && holdsSublist(symbol)) {
                return element(name, symbol.get(0).toString(), subscripts, 0);
            }
            checkSubscripts(name, symbol, subscripts);
            return symbol.get(subscripts.length == 0 ? 0 : subscripts[0]);
        }
        if (invocation != null) {
            String operand = invocation.parameter(name);
            if (operand != null) {
                return element(name, operand, subscripts, 0);
            }
            if (name.equals("SYSLIST")) {
                if (subscripts.length == 0 || subscripts[0] < 0) {
                    throw Fault.VARIABLE_USE.because("&SYSLIST needs a subscript of 0 or more");
                }
                return element(name, invocation.positional(subscripts[0]), subscripts, 1);
            }
        }
        Object value = SystemVariables.value(name, subscripts, this);
        if (value == null) {
            throw undefined(name);
        }
        return value;
    }

    private FaultException undefined(String name) {
        List<String> known = new ArrayList<>();
        symbols.keySet().forEach(symbol -> known.add("&" + symbol));
        if (invocation != null) {
            invocation.macro.parameterNames().forEach(parameter -> known.add("&" + parameter));
        }
        environment.charge(known.size() * STEPS_PER_CANDIDATE);
        String hint = environment.globals.containsKey(name)
                ? "; a global symbol must be declared wherever it is used"
                : NearMiss.suggest("&" + name, known);
        return Fault.UNDEFINED_VARIABLE.because("the variable symbol &" + name + " is not defined"
                + (hint.isEmpty() ? "; write && for an ampersand" : hint));
    }

    private String element(String name, String operand, int[] subscripts, int first) {
        String element = operand;
        for (int level = first; level < subscripts.length; level++) {
            requirePositive(name, subscripts[level]);
            environment.charge(element);
            List<String> elements = Operands.sublist(element);
            element = subscripts[level] <= elements.size() ? elements.get(subscripts[level] - 1) : "";
        }
        return element;
    }

    /** N' of a variable. */
    int count(String name, int[] subscripts) {
        SetSymbol symbol = symbols.get(name);
        if (symbol != null && subscripts.length == 0) {
            return symbol.highest();
        }
        if (invocation != null && name.equals("SYSLIST") && subscripts.length == 0) {
            return invocation.positionalCount();
        }
        String text = value(name, subscripts).toString();
        environment.charge(text);
        return Operands.sublist(text).size();
    }

    /** Gives back the storage of the local symbols, when a macro ends. */
    void release() {
        symbols.forEach((name, symbol) -> {
            if (!symbol.equals(environment.globals.get(name))) {
                environment.store(-symbol.size());
            }
        });
    }
}
