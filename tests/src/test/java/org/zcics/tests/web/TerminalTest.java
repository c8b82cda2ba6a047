package org.zcics.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zcics.services.region.Task;
import org.zcics.services.terminal.TerminalControl;
import org.zcics.services.web.WebServer;

/** The browser's 3270, through its WebSocket. The form has text on row 2, a number on row 3 and a password on row 4. */
class TerminalTest {
    private static Served served;

    private Client client;

    @BeforeAll
    static void serve() throws IOException {
        served = new Served(WebServer.Limits.STANDARD);
    }

    @BeforeEach
    void connect() throws IOException {
        client = served.connect().terminal();
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            only modified fields | key TAB,type 12                                           | ENTER 3=12
            autoskip             | type abcde12                                              | ENTER 2=abcde 3=12
            a full field stops   | key TAB,type 12345                                        | ENTER 3=123
            numeric              | key TAB,type 1,type x,type -2                             | ENTER 3=1-2
            protected            | move 3,type x,key DELETE,key ERASE_EOF                    | ENTER
            insert               | type ac,key LEFT,key INSERT,type b,key INSERT,type d      | ENTER 2=abd
            insert without room  | type abcd,key HOME,key INSERT,type xy                     | ENTER 2=xabcd
            delete               | type abc,key HOME,key RIGHT,key DELETE                    | ENTER 2=ac
            backspace            | type ab,key BACKSPACE,key BACKSPACE,key BACKSPACE,type c  | ENTER 2=c
            end                  | type ab,key HOME,key END,type c                           | ENTER 2=abc
            end in a dark field  | move 241,type ab,key LEFT,key END,type c                  | ENTER 4=cb
            erase EOF            | type abc,move 82,key ERASE_EOF                            | ENTER 2=a
            erase input          | type abc,key ERASE_INPUT                                  | ENTER
            up and down          | key DOWN,key DOWN,key UP,type 1                           | ENTER 3=1
            back tab, new line   | key BACK_TAB,type p,key NEW_LINE,type a                   | ENTER 2=a 4=p
            paste                | type abcde~1^p                                            | ENTER 2=abcde 3=1 4=p
            the code page        | type é[€x                                                 | ENTER 2=é[
            """)
    void editing(String what, String keys, String input) throws Exception {
        client.send("type FORM", "key ENTER");
        client.send(keys.replace('~', '\t').replace('^', '\n').split(",", -1)).send("key ENTER");
        assertThat(served.form.nextInput()).as(what).isEqualTo(input);
    }

    @Test
    void darkFieldsReachTheProgramButNeverTheBrowser() throws Exception {
        client.send("type FORM", "key ENTER", "move 241", "type hunter2")
                .picture(it -> it.text("cursor").equals("248"));
        client.send("key HOME", "type ok").showing("ok");
        client.send("key PF24");
        assertThat(served.form.nextInput()).isEqualTo("PF24 2=ok 4=hunter2");
        assertThat(client.pictures).noneMatch(picture -> picture.contains("hunter") || picture.contains(Form.SECRET));
    }

    @Test
    void coloursHighlightingAndComplaints() throws IOException {
        Tree picture = client.send("type FORM", "key ENTER", "key TAB", "type x")
                .picture(it -> !it.text("complaint").isEmpty());
        assertThat(picture.text("complaint")).contains("numbers only");
        assertThat(Client.textOf(picture).lines()).hasSize(24).allMatch(row -> row.length() == 80);
        assertThat(client.pictures.get(client.pictures.size() - 1))
                .contains(
                        "[\"pink\",\"pink reverse\"],[\"yellow\",\"yellow reverse\"]",
                        "\"white bright\"",
                        "\"green input\"");
    }

    @Test
    void keysWaitForTheKeyboardUnlessReset() throws Exception {
        Tree working = client.send("type SLOW", "key ENTER").showing("Working");
        assertThat(working.text("locked")).isEqualTo("true");
        client.send("type lost", "key PF1", "key RESET");
        for (int number = 0; number < 200; number++) {
            client.send("type " + number, "key ENTER");
        }
        client.send("key CLEAR").frame(Client.FINAL | Client.PING, new byte[0]);
        while (client.next().opcode() != Client.PONG) {
            assertThat(served.form.inputs).isEmpty();
        }
        served.form.slow.release();
        for (int number = 0; number < 200; number++) {
            assertThat(served.form.nextInput()).isEqualTo("ENTER 2=" + number);
        }
        assertThat(served.form.nextInput()).isEqualTo("CLEAR");
    }

    @Test
    void aTaskThatGoesOnCanFreeTheKeyboard() throws IOException {
        client.send("type BUSY", "key ENTER", "type early").showing("early");
        served.region.tasks().forEach(Task::purge);
    }

    @Test
    void eitherSideCanEndIt() throws Exception {
        String id = client.send("type FORM", "key ENTER").showing("Form").text("terminal");
        TerminalControl.of(served.region).find(id).orElseThrow().disconnect();
        assertThat(client.closure()).isEqualTo("1000 the region ended the session");
        try (Client other = served.connect().terminal()) {
            other.send("type FORM", "key ENTER").showing("Form");
        }
        Served.await("the tasks' end", () -> served.region.tasks().isEmpty());
    }
}
