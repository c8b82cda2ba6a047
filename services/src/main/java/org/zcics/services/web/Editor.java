package org.zcics.services.web;

import org.jspecify.annotations.Nullable;
import org.zcics.runtime.datastream.Aid;
import org.zcics.runtime.datastream.Attribute;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.datastream.Keyboard;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;

/** What keys do to a screen. A key that a 3270 would refuse does nothing, and leaves a complaint. */
final class Editor {
    /** Beside digits: signs, separators, and the blank with which operators rub out. */
    private static final String NUMERIC = "0123456789+-., ";

    private static final String PROTECTED = "Protected: press Tab for the next field";

    private final Screen screen;
    private final Keyboard keyboard;
    private final CodePage codePage;
    private boolean inserting;

    /** It never quotes what was typed. More typing does not clear it, so that a fast typist still sees it. */
    private String complaint = "";

    Editor(Screen screen, CodePage codePage) {
        this.screen = screen;
        this.keyboard = new Keyboard(screen);
        this.codePage = codePage;
    }

    boolean isInserting() {
        return inserting;
    }

    String complaint() {
        return complaint;
    }

    Inbound press(Aid aid) {
        reset();
        return keyboard.press(aid);
    }

    void reset() {
        inserting = false;
        complaint = "";
    }

    void moveTo(int position) {
        complaint = "";
        keyboard.moveTo(Math.floorMod(position, Screen.SIZE));
    }

    /** Stops at the first character that is refused. */
    void type(String text) {
        int last = screen.cursor();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '\t' || character == '\n') {
                // From the last character, since autoskip may have left its field already.
                keyboard.moveTo(last);
                press(character == '\t' ? Keystroke.Local.TAB : Keystroke.Local.NEW_LINE);
                last = screen.cursor();
            } else {
                last = screen.cursor();
                String refusal = type(character);
                if (refusal != null) {
                    complaint = refusal;
                    return;
                }
            }
        }
    }

    /** Gives the complaint, if there is one. */
    private @Nullable String type(char character) {
        if (!screen.isInput(screen.cursor())) {
            return PROTECTED;
        }
        if (Character.isISOControl(character) || !codePage.canEncode(character)) {
            return "That character is not in " + codePage;
        }
        if ((screen.attributeAt(screen.cursor()) & Attribute.NUMERIC) != 0 && NUMERIC.indexOf(character) < 0) {
            return "This field takes numbers only";
        }
        byte code = codePage.encode(character);
        return (inserting ? keyboard.insert(code) : keyboard.type(code)) ? null : "The field is full";
    }

    void press(Keystroke.Local key) {
        complaint = "";
        int cursor = screen.cursor();
        switch (key) {
            case LEFT -> moveTo(cursor - 1);
            case RIGHT -> moveTo(cursor + 1);
            case UP -> moveTo(cursor - Screen.COLUMNS);
            case DOWN -> moveTo(cursor + Screen.COLUMNS);
            case TAB -> keyboard.tab();
            case BACK_TAB -> keyboard.backTab();
            case HOME -> keyboard.home();
            case END -> end();
            case NEW_LINE -> keyboard.newLine();
            case BACKSPACE -> backspace();
            case DELETE -> complainUnless(keyboard.delete());
            case INSERT -> inserting = !inserting;
            case ERASE_EOF -> complainUnless(keyboard.eraseEndOfField());
            case ERASE_INPUT -> keyboard.eraseInput();
            case RESET -> reset();
        }
    }

    private void complainUnless(boolean done) {
        complaint = done ? "" : PROTECTED;
    }

    private void backspace() {
        int previous = Math.floorMod(screen.cursor() - 1, Screen.SIZE);
        if (screen.isInput(previous)) {
            keyboard.moveTo(previous);
            keyboard.delete();
        }
    }

    /** Goes by what is visible, so that the cursor does not tell how much a dark field holds. */
    private void end() {
        if (screen.isInput(screen.cursor())) {
            byte[] visible = screen.visible();
            int last = keyboard.lastOfField(screen.cursor()) + Screen.SIZE;
            int first = screen.fieldAt(screen.cursor()) == Screen.NO_FIELD ? last - Screen.COLUMNS + 1 : 0;
            int after = last + 1;
            while (after > first
                    && screen.isInput((after - 1) % Screen.SIZE)
                    && visible[(after - 1) % Screen.SIZE] == CodePage.SPACE) {
                after--;
            }
            moveTo(Math.min(after, last));
        }
    }
}
