package org.zcics.services.terminal;

import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.zcics.runtime.datastream.Inbound;
import org.zcics.runtime.text.CodePage;

/**
 * Input read as a command, in the letter case in which it was typed.
 *
 * @param transaction the first word, or the first four characters of a longer one; empty if nothing was typed
 * @param arguments the rest, without outer blanks
 */
public record CommandWords(String transaction, String arguments) {
    private static final int TRANSACTION_LENGTH = 4;

    public static CommandWords of(Inbound input, CodePage codePage) {
        String text = input.fields().stream()
                .map(field -> codePage.decode(input.bytes(field)))
                .collect(Collectors.joining(" "))
                .trim();
        String transaction = StringUtils.left(StringUtils.substringBefore(text, ' '), TRANSACTION_LENGTH);
        return new CommandWords(
                transaction, text.substring(transaction.length()).trim());
    }
}
