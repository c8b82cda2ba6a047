package org.zcics.services.cobol;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.zcics.runtime.cobol.FieldType;
import org.zcics.runtime.cobol.Numbers;
import org.zcics.runtime.machine.Cpu;
import org.zcics.runtime.machine.Storage;
import org.zcics.runtime.text.CodePage;
import org.zcics.services.svc.SystemAbend;

/** The callable services of IBM's Language Environment that zcics has. Lilian day 1 is 15 October 1582. */
final class LanguageServices {
    private static final LocalDate DAY_ZERO = LocalDate.of(1582, 10, 14);
    private static final int LAST_DAY = 3_074_324;
    private static final int COBOL_DAY_ZERO = lilian(LocalDate.of(1600, 12, 31));
    private static final int DATE_TEXT_LENGTH = 80;
    private static final FieldType COMP_2 = FieldType.number(FieldType.Kind.FLOAT, Double.BYTES, 17, 0);
    private static final int ABEND_CODES = 4096;

    private final Cpu cpu;
    private final Storage storage;
    private final int list;
    private final CodePage codePage;

    private LanguageServices(Cpu cpu, int list, CodePage codePage) {
        this.cpu = cpu;
        this.storage = cpu.storage();
        this.list = list;
        this.codePage = codePage;
    }

    /** Returns false if there is no service of that name. */
    static boolean serve(String name, Cpu cpu, int parameterList, CodePage codePage) {
        LanguageServices call = new LanguageServices(cpu, parameterList, codePage);
        switch (name) {
            case "CEEDAYS" -> call.withFeedback(name, 3, () -> call.days(0));
            case "CEECBLDY" -> call.withFeedback(name, 3, () -> call.days(COBOL_DAY_ZERO));
            case "CEEDATE" -> call.withFeedback(name, 3, call::date);
            case "CEEDYWK" -> call.withFeedback(name, 2, call::dayOfWeek);
            case "CEELOCT" -> call.withFeedback(name, 3, call::localTime);
            case "CEE3ABD" -> throw SystemAbend.user(call.abendCode(), "the program called CEE3ABD");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** 0 for one that is OMITTED, or that the list ends before. */
    private int parameter(int index) {
        for (int earlier = 0; earlier < index; earlier++) {
            if (storage.loadWord(list + Integer.BYTES * earlier) < 0) {
                return 0;
            }
        }
        return storage.loadWord(list + Integer.BYTES * index) & Integer.MAX_VALUE;
    }

    /** A failure abends the program unless it has passed a feedback code, which follows the other parameters. */
    private void withFeedback(String name, int parameters, Runnable service) {
        if (list == 0 || parameter(parameters - 1) == 0) {
            throw CobolSupport.failure(name + " takes " + (parameters + 1) + " parameters");
        }
        int feedbackCode = parameter(parameters);
        byte[] token = new byte[Feedback.LENGTH];
        try {
            service.run();
        } catch (Feedback failure) {
            if (feedbackCode == 0) {
                throw CobolSupport.failure(name + ": " + failure.getMessage());
            }
            token = failure.token();
        }
        if (feedbackCode != 0) {
            storage.write(feedbackCode, token);
        }
    }

    private int abendCode() {
        return list == 0 || parameter(0) == 0 ? 0 : Math.floorMod(storage.loadWord(parameter(0)), ABEND_CODES);
    }

    /** A halfword length and that many characters. */
    private String string(int index) {
        int address = parameter(index);
        return codePage.decode(storage.read(address + Short.BYTES, Math.max(0, (short) storage.loadHalfword(address))));
    }

    private static int lilian(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(DAY_ZERO, date);
    }

    private LocalDateTime now() {
        return LocalDateTime.now(cpu.supervisor().clock());
    }

    private void days(int dayZero) {
        storage.storeWord(parameter(2), 0);
        int day = lilian(new DatePicture(string(1)).parse(string(0), now().getYear())) - dayZero;
        if (day < 1) {
            throw new Feedback(Feedback.DATE_OUT_OF_RANGE, "the date is before " + DAY_ZERO.plusDays(dayZero + 1L));
        }
        storage.storeWord(parameter(2), day);
    }

    private LocalDate givenDay() {
        int day = storage.loadWord(parameter(0));
        if (day < 1 || day > LAST_DAY) {
            throw new Feedback(Feedback.LILIAN_OUT_OF_RANGE, "a Lilian day is from 1 to " + LAST_DAY);
        }
        return DAY_ZERO.plusDays(day);
    }

    private void date() {
        String text = "";
        try {
            text = new DatePicture(string(1)).format(givenDay());
        } finally {
            storage.write(parameter(2), codePage.encode(text, DATE_TEXT_LENGTH));
        }
    }

    /** Sunday is 1. */
    private void dayOfWeek() {
        storage.storeWord(parameter(1), 0);
        storage.storeWord(parameter(1), givenDay().getDayOfWeek().plus(1).getValue());
    }

    private void localTime() {
        LocalDateTime now = now();
        storage.storeWord(parameter(0), lilian(now.toLocalDate()));
        BigDecimal seconds = BigDecimal.valueOf(ChronoUnit.MILLIS.between(DAY_ZERO.atStartOfDay(), now), 3);
        storage.write(parameter(1), Numbers.write(COMP_2, seconds));
        storage.write(
                parameter(2),
                codePage.encode(DateTimeFormatter.ofPattern("yyyyMMddHHmmssSSS", Locale.ROOT)
                        .format(now)));
    }
}
