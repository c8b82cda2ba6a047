package org.zcics.assembler.macro;

import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.assembler.source.SourceFile;

/** The variable symbols that start with &SYS, apart from the values of &SYSLIST. */
final class SystemVariables {
    private static final Map<String, Function<Scope, Object>> VALUES = new HashMap<>();

    static {
        inMacro("SYSNDX", call -> padded(call.index, 4));
        inMacro("SYSECT", call -> call.sectionName);
        inMacro("SYSSTYP", call -> call.sectionType);
        inMacro("SYSLOC", call -> call.counterName);
        inMacro(
                "SYSSEQF",
                call -> StringUtils.substring(call.position.outermost().text(), 72, 80));
        inMacro("SYSLIB_DSN", call -> definingFile(call).fileName());
        inMacro("SYSLIB_MEMBER", call -> definingFile(call).memberName());
        VALUES.put("SYSNEST", scope -> scope.invocation == null ? 0 : scope.invocation.depth);
        VALUES.put("SYSIN_DSN", scope -> scope.environment.source.fileName());
        VALUES.put("SYSIN_MEMBER", scope -> scope.environment.source.memberName());
        VALUES.put("SYSSTMT", scope -> padded(scope.environment.statements + 1, 8));
        VALUES.put("SYSM_SEV", scope -> padded(scope.environment.macroSeverity, 3));
        VALUES.put("SYSM_HSEV", scope -> padded(scope.environment.highestSeverity, 3));
        time("SYSDATE", "MM/dd/yy");
        time("SYSDATC", "yyyyMMdd");
        time("SYSTIME", "HH.mm");
        time("SYSCLOCK", "yyyy-MM-dd HH:mm:ss.SSSSSS");
        fixed("HIGH LEVEL ASSEMBLER", "SYSASM");
        fixed("1.6.0", "SYSVER");
        fixed("zcics", "SYSTEM_ID");
        fixed("(NOJOB)", "SYSJOB");
        fixed("(NOSTEP)", "SYSSTEP");
        fixed("UNI", "SYSOPT_OPTABLE", "SYSOPT_CURR_OPTABLE");
        fixed(1, "SYSZVSAM");
        fixed(0, "SYSOPT_DBCS", "SYSOPT_RENT", "SYSOPT_XOBJECT");
        fixed("", "SYSPARM", "SYSIN_VOLUME", "SYSLIB_VOLUME");
        for (String file : List.of("SYSADATA", "SYSLIN", "SYSPRINT", "SYSPUNCH", "SYSTERM")) {
            fixed("", file + "_DSN", file + "_MEMBER", file + "_VOLUME");
        }
    }

    private SystemVariables() {}

    private static void inMacro(String name, Function<Invocation, Object> value) {
        VALUES.put(name, scope -> scope.invocation == null ? "" : value.apply(scope.invocation));
    }

    private static void time(String name, String pattern) {
        VALUES.put(
                name, scope -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(scope.environment.time()));
    }

    private static void fixed(Object value, String... names) {
        for (String name : names) {
            VALUES.put(name, scope -> value);
        }
    }

    private static String padded(int value, int digits) {
        return StringUtils.leftPad(Integer.toString(value), digits, '0');
    }

    private static SourceFile definingFile(Invocation call) {
        return call.macro.body.steps().get(0).statement.position().file();
    }

    static boolean exists(String name) {
        return name.startsWith("SYS") && (VALUES.containsKey(name) || name.equals("SYSLIST") || name.equals("SYSMAC"));
    }

    /** Null if there is no such variable. */
    static @Nullable Object value(String name, int[] subscripts, Scope scope) {
        if (name.equals("SYSMAC")) {
            Invocation call = scope.invocation;
            int level = subscripts.length == 0 ? 0 : subscripts[0];
            for (; level > 0 && call != null; level--) {
                call = call.caller;
            }
            return level != 0 ? "" : call == null ? "OPEN CODE" : call.macro.name;
        }
        Function<Scope, Object> value = VALUES.get(name);
        return value == null ? null : value.apply(scope);
    }
}
