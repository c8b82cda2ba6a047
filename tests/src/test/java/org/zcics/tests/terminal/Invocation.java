package org.zcics.tests.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.zcics.cli.Zcics;
import org.zcics.cli.Zcicsc;

/** What one of the two commands did, run in this process. */
public record Invocation(int status, String out, String err) {
    private interface Main {
        int run(PrintWriter out, PrintWriter err, String... arguments);
    }

    public static Invocation zcics(Object... arguments) {
        return of(Zcics::run, arguments);
    }

    public static Invocation zcicsc(Object... arguments) {
        return of(Zcicsc::run, arguments);
    }

    private static Invocation of(Main main, Object[] arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(status, out.toString(), err.toString());
    }

    public Invocation succeeds() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return this;
    }

    public void fails(int wanted, String... messages) {
        assertThat(err).contains(messages).doesNotContain("\tat ");
        assertThat(status).isEqualTo(wanted);
    }
}
