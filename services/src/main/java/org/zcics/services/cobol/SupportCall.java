package org.zcics.services.cobol;

import org.zcics.runtime.cobol.Phrase;
import org.zcics.runtime.cobol.Request;
import org.zcics.runtime.cobol.Routine;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;

/** A {@link Request} that has been decoded, with the arguments that it has this time. */
final class SupportCall {
    private static final Phrase[] PHRASES = Phrase.values();

    private final Cpu cpu;
    private final CodePage codePage;
    private final int address;
    private final Request request;
    private final byte[] script;
    private final Field[] fields;

    SupportCall(Cpu cpu, CodePage codePage, int address) {
        this.cpu = cpu;
        this.codePage = codePage;
        this.address = address;
        request = Request.at(cpu.storage(), address);
        script = new byte[request.script().size()];
        for (int at = 0; at < script.length; at++) {
            script[at] = request.script().get(at);
        }
        fields = new Field[request.arguments().size()];
        for (int at = 0; at < fields.length; at++) {
            fields[at] = new Field(cpu.storage(), request.arguments().get(at));
        }
    }

    void locateArguments(int list) {
        int entry = list;
        for (Field field : fields) {
            entry = field.locate(entry);
        }
    }

    /** Of the request. */
    int address() {
        return address;
    }

    Cpu cpu() {
        return cpu;
    }

    CodePage codePage() {
        return codePage;
    }

    Routine routine() {
        return request.routine();
    }

    int variant() {
        return request.variant();
    }

    boolean has(int flag) {
        return (request.variant() & flag) != 0;
    }

    int count() {
        return fields.length;
    }

    Field field(int index) {
        return fields[index];
    }

    /** An argument that is the name of something. */
    String name(int index) {
        return codePage.printable(fields[index].bytes()).strip();
    }

    int scriptLength() {
        return script.length;
    }

    int script(int index) {
        return script[index];
    }

    /** The {@code index}th word of a script that consists of words. */
    int scriptWord(int index) {
        return (int) Storage.WORDS.get(script, Integer.BYTES * index);
    }

    /** Whether the script goes on to {@code index}, and has that phrase there. */
    boolean isPhrase(int index, Phrase phrase) {
        return index < script.length && script[index] == phrase.ordinal();
    }

    Phrase phrase(int index) {
        return PHRASES[script[index]];
    }
}
