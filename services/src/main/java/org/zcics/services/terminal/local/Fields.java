package org.zcics.services.terminal.local;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.zcics.runtime.datastream.Screen;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.region.MapListener;

/** Finds a field of a screen by its label, its position or its name in a map, or throws {@link OperatorException}. */
public final class Fields implements MapListener {
    /** The data of a field, or of one part of a group. Positions are counted along the rows from 0. */
    public record Field(int start, int length, boolean isInput) {}

    private final Screen screen;
    private final CodePage codePage;

    /** Of the maps sent since the last that erased the screen. Other writes may have removed some. */
    private final Map<String, NamedField> named = new ConcurrentSkipListMap<>();

    Fields(Screen screen, CodePage codePage) {
        this.screen = screen;
        this.codePage = codePage;
    }

    @Override
    public void sending(List<NamedField> fields, boolean erasing) {
        if (erasing) {
            named.clear();
        }
        fields.forEach(field -> named.put(field.name(), field));
    }

    public Field named(String name) {
        NamedField field = named.get(name.toUpperCase(Locale.ROOT));
        if (field == null || !isShown(field)) {
            List<String> names = named.values().stream()
                    .filter(this::isShown)
                    .map(NamedField::name)
                    .toList();
            throw new OperatorException("the screen has no field " + name + "; "
                    + (names.isEmpty() ? "it shows no map with names" : "it has " + String.join(", ", names)));
        }
        return from(field.start(), field.length());
    }

    private boolean isShown(NamedField field) {
        return screen.fieldAt(field.start()) == field.attribute();
    }

    /** The field whose attribute or data is there. */
    public Field at(int position) {
        int attribute = screen.fieldAt(position);
        if (attribute == Screen.NO_FIELD) {
            throw new OperatorException("the screen has no fields");
        }
        return from((attribute + 1) % Screen.SIZE, Screen.SIZE);
    }

    /** The first after {@code label}, passing over blank ones that only end another. */
    public Field after(String label) {
        for (int position = endOf(label) + 1; position < Screen.SIZE; position++) {
            if (screen.cell(position).startsField()) {
                Field field = at(position);
                if (field.isInput() || isNamed(field) || !text(field).isBlank()) {
                    return field;
                }
            }
        }
        throw new OperatorException("no field follows \"" + label + "\"");
    }

    private boolean isNamed(Field field) {
        return named.values().stream().anyMatch(it -> it.start() == field.start());
    }

    public Field inputAfter(String label) {
        for (int position = endOf(label) + 1; position < Screen.SIZE; position++) {
            if (screen.cell(Math.floorMod(position - 1, Screen.SIZE)).startsField() && screen.isInput(position)) {
                return from(position, Screen.SIZE);
            }
        }
        throw new OperatorException("no input field follows \"" + label + "\"");
    }

    private int endOf(String label) {
        int found = codePage.decode(screen.visible()).indexOf(label);
        if (found < 0) {
            throw new OperatorException("\"" + label + "\" is not on the screen");
        }
        return found + label.stripTrailing().length() - 1;
    }

    private Field from(int start, int longest) {
        int length = 0;
        while (length < longest && !screen.cell((start + length) % Screen.SIZE).startsField()) {
            length++;
        }
        return new Field(start, length, screen.isInput(start));
    }

    /** What the operator sees of it. */
    public String text(Field field) {
        return codePage.decode(screen.visible()).repeat(2).substring(field.start(), field.start() + field.length());
    }
}
