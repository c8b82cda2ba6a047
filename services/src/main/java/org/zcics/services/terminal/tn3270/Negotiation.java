package org.zcics.services.terminal.tn3270;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.zcics.services.terminal.tn3270.Telnet.BINARY;
import static org.zcics.services.terminal.tn3270.Telnet.DO;
import static org.zcics.services.terminal.tn3270.Telnet.DONT;
import static org.zcics.services.terminal.tn3270.Telnet.END_OF_RECORD;
import static org.zcics.services.terminal.tn3270.Telnet.IAC;
import static org.zcics.services.terminal.tn3270.Telnet.SB;
import static org.zcics.services.terminal.tn3270.Telnet.SE;
import static org.zcics.services.terminal.tn3270.Telnet.TERMINAL_TYPE;
import static org.zcics.services.terminal.tn3270.Telnet.TN3270E;
import static org.zcics.services.terminal.tn3270.Telnet.WILL;
import static org.zcics.services.terminal.tn3270.Telnet.WONT;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The server's side of agreeing on TN3270E, or failing that on TN3270. It runs on the connection's event loop. */
final class Negotiation {
    private static final int ASSOCIATE = 0;
    private static final int CONNECT = 1;
    private static final int DEVICE_TYPE = 2;
    private static final int FUNCTIONS = 3;
    private static final int IS = 4;
    private static final int REASON = 5;
    private static final int REJECT = 6;
    private static final int REQUEST = 7;
    private static final int SEND = 8;

    private static final int DEVICE_IN_USE = 1;
    private static final int INVALID_NAME = 3;
    private static final int INVALID_DEVICE_TYPE = 4;
    private static final int UNSUPPORTED_REQUEST = 7;

    private static final int TYPE_IS = 0;
    private static final int TYPE_SEND = 1;

    private static final Pattern DISPLAY = Pattern.compile("IBM-(DYNAMIC|(327[5-9]|3179|3180|3290)(-\\d)?(-E)?)");
    private static final Pattern LU_NAME = Pattern.compile("([A-Z0-9#$@]{1,8})?");
    static final String NOT_A_DISPLAY = "this port is for 3270 displays; connect with an emulator such as c3270";

    /** What a negotiation does to its connection. */
    interface Peer {
        void reply(ByteBuf bytes);

        /** Gives the id of a new terminal, or nothing if the wanted one is in use. An empty name takes any. */
        Optional<String> claim(String name);

        void agreed();
    }

    private final Peer peer;

    /** Options that we have asked for or agreed to, so that no answer is answered. */
    private final BitSet sentDo = new BitSet();

    private final BitSet sentWill = new BitSet();
    private final BitSet heardDo = new BitSet();
    private final BitSet heardWill = new BitSet();

    /** Empty until a type that we serve has been named. */
    private String deviceType = "";

    private String refusedType = "";
    private boolean agreed;

    Negotiation(Peer peer) {
        this.peer = peer;
    }

    void start() {
        offer(DO, TN3270E);
    }

    boolean isAgreed() {
        return agreed;
    }

    boolean isTn3270e() {
        return heardWill.get(TN3270E);
    }

    String deviceType() {
        return deviceType;
    }

    void receive(Telnet.Verb message) {
        int option = message.option();
        switch (message.verb()) {
            case WILL -> will(option);
            case DO -> {
                if (isForRecords(option)) {
                    heardDo.set(option);
                    offer(WILL, option);
                } else {
                    verb(WONT, option);
                }
            }
            default -> refused(message);
        }
        agreeOnTn3270();
    }

    private static boolean isForRecords(int option) {
        return option == BINARY || option == END_OF_RECORD;
    }

    private void will(int option) {
        if (!isForRecords(option) && option != TERMINAL_TYPE && !sentDo.get(option)) {
            verb(DONT, option);
        } else if (!heardWill.get(option)) {
            heardWill.set(option);
            offer(DO, option);
            if (option == TN3270E) {
                subnegotiate(TN3270E, "", SEND, DEVICE_TYPE);
            } else if (option == TERMINAL_TYPE && !sentDo.get(TN3270E)) {
                subnegotiate(TERMINAL_TYPE, "", TYPE_SEND);
            }
        }
    }

    private void refused(Telnet.Verb message) {
        int option = message.option();
        if (option == TN3270E && message.verb() == WONT && sentDo.get(TN3270E)) {
            if (agreed) {
                throw new ProtocolException("the client left TN3270E");
            }
            fallBackToTn3270();
        } else if (!agreed && !sentDo.get(TN3270E) && option == TERMINAL_TYPE && message.verb() == WONT) {
            throw new ProtocolException(NOT_A_DISPLAY);
        } else if (!sentDo.get(TN3270E) && isForRecords(option) && sentDo.get(option)) {
            throw new ProtocolException(NOT_A_DISPLAY);
        }
    }

    private void fallBackToTn3270() {
        if (isTn3270e()) {
            verb(DONT, TN3270E);
        }
        sentDo.clear(TN3270E);
        heardWill.clear(TN3270E);
        deviceType = "";
        offer(DO, TERMINAL_TYPE);
        if (heardWill.get(TERMINAL_TYPE)) {
            subnegotiate(TERMINAL_TYPE, "", TYPE_SEND);
        }
    }

    void receive(Telnet.Subnegotiation message) {
        byte[] content = message.content();
        String text = new String(content, ISO_8859_1);
        if (agreed || content.length == 0) {
            return;
        }
        if (message.option() == TERMINAL_TYPE && content[0] == TYPE_IS && !sentDo.get(TN3270E)) {
            terminalType(upper(text.substring(1)));
        } else if (message.option() == TN3270E && isTn3270e() && content.length >= 2) {
            if (content[0] == DEVICE_TYPE && content[1] == REQUEST) {
                deviceRequest(upper(text.substring(2)));
            } else if (content[0] == FUNCTIONS && !deviceType.isEmpty()) {
                functions(content[1], content.length - 2);
            }
        }
    }

    /** A client offers its types one by one, and repeats the last. RFC 1646 lets it add {@code @NAME}. */
    private void terminalType(String offered) {
        String type = StringUtils.substringBefore(offered, '@');
        String name = StringUtils.substringAfter(offered, '@');
        if (!DISPLAY.matcher(type).matches()) {
            if (type.equals(refusedType)) {
                throw new ProtocolException(NOT_A_DISPLAY);
            }
            refusedType = type;
            subnegotiate(TERMINAL_TYPE, "", TYPE_SEND);
            return;
        }
        if (!LU_NAME.matcher(name).matches()) {
            throw new ProtocolException("a terminal's name has up to 8 letters and digits");
        }
        if (peer.claim(name).isEmpty()) {
            throw new ProtocolException("terminal " + name + " is in use");
        }
        deviceType = type;
        offer(DO, END_OF_RECORD);
        offer(WILL, END_OF_RECORD);
        offer(DO, BINARY);
        offer(WILL, BINARY);
        agreeOnTn3270();
    }

    private void agreeOnTn3270() {
        if (!agreed
                && !isTn3270e()
                && !deviceType.isEmpty()
                && heardDo.get(BINARY)
                && heardWill.get(BINARY)
                && heardDo.get(END_OF_RECORD)
                && heardWill.get(END_OF_RECORD)) {
            agree();
        }
    }

    private void deviceRequest(String request) {
        String type = StringUtils.substringBefore(request, CONNECT);
        String name = StringUtils.substringAfter(request, CONNECT);
        if (request.indexOf(ASSOCIATE) >= 0) {
            reject(UNSUPPORTED_REQUEST);
        } else if (!DISPLAY.matcher(type).matches()) {
            reject(INVALID_DEVICE_TYPE);
        } else if (!LU_NAME.matcher(name).matches()) {
            reject(INVALID_NAME);
        } else {
            peer.claim(name)
                    .ifPresentOrElse(id -> accept(type, name.isEmpty() ? id : name), () -> reject(DEVICE_IN_USE));
        }
    }

    private void accept(String type, String name) {
        deviceType = type;
        subnegotiate(TN3270E, type + (char) CONNECT + name, DEVICE_TYPE, IS);
    }

    private void reject(int reason) {
        subnegotiate(TN3270E, "", DEVICE_TYPE, REJECT, REASON, reason);
    }

    /** We take none of the functions, which are for printers and for SNA's own traffic. */
    private void functions(int kind, int count) {
        if (count > 0) {
            subnegotiate(TN3270E, "", FUNCTIONS, REQUEST);
            return;
        }
        if (kind == REQUEST) {
            subnegotiate(TN3270E, "", FUNCTIONS, IS);
        }
        agree();
    }

    private void agree() {
        agreed = true;
        peer.agreed();
    }

    private void offer(int verb, int option) {
        BitSet sent = verb == DO ? sentDo : sentWill;
        if (!sent.get(option)) {
            sent.set(option);
            verb(verb, option);
        }
    }

    private void verb(int verb, int option) {
        peer.reply(Unpooled.buffer(3).writeByte(IAC).writeByte(verb).writeByte(option));
    }

    /** Sends {@code codes} and then {@code text}, which has been checked and so holds no IAC. */
    private void subnegotiate(int option, String text, int... codes) {
        ByteBuf bytes = Unpooled.buffer().writeByte(IAC).writeByte(SB).writeByte(option);
        for (int code : codes) {
            bytes.writeByte(code);
        }
        peer.reply(bytes.writeBytes(text.getBytes(ISO_8859_1)).writeByte(IAC).writeByte(SE));
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
