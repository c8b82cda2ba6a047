package org.zcics.assembler.ordinary;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.zcics.assembler.source.Fault;
import org.zcics.assembler.source.Operands;
import org.zcics.assembler.source.Statement;

/** *PROCESS and ACONTROL. */
final class Options extends Item {
    private static final String PROCESS = "*PROCESS ";

    /** These choose only HLASM's messages, listing and object format, so the module is the same either way. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            "ADATA",
            "AFPR",
            "BATCH",
            "DECK",
            "DXREF",
            "ESD",
            "FAIL",
            "FLAG",
            "FOLD",
            "GOFF",
            "ILMA",
            "INFO",
            "LIBMAC",
            "LINECOUNT",
            "LIST",
            "MXREF",
            "OBJECT",
            "PCONTROL",
            "PESTOP",
            "RA2",
            "RENT",
            "RLD",
            "RXREF",
            "SUPRWARN",
            "TERM",
            "TEST",
            "THREAD",
            "TYPECHECK",
            "USING",
            "XREF");

    private final List<String> options;

    Options(Statement statement) {
        super(statement);
        String text = statement.operands().toUpperCase(Locale.ROOT);
        text = statement.isComment()
                ? StringUtils.substringBefore(text.substring(PROCESS.length()).strip(), " ")
                : text;
        options = Operands.split(text).stream()
                .flatMap(option -> (option.startsWith("OVERRIDE(")
                                ? Operands.sublist(option.substring("OVERRIDE".length()))
                                : List.of(option))
                        .stream())
                .toList();
    }

    static boolean isProcess(Statement comment) {
        return comment.operands().regionMatches(true, 0, PROCESS, 0, PROCESS.length());
    }

    @Override
    void layOut(Layout layout) {
        for (String option : statement.isComment() ? options : List.<String>of()) {
            if (option.equals("ALIGN") || option.equals("NOALIGN")) {

                layout.evaluator.aligns = option.equals("ALIGN");
            } else if (option.startsWith("SECTALGN(")) {
                int boundary = NumberUtils.toInt(StringUtils.substringBetween(option, "(", ")"));
                layout.sectionAlignment =
                        Origin.powerOfTwo(new Expression.SelfDefining(boundary, 0), 8, layout.evaluator);
            }
        }
    }

    @Override
    void generate(Generator generator) {
        for (String option : options) {
            String name = StringUtils.substringBefore(option, "(").replaceFirst("^NO", "");
            if (!WITHOUT_EFFECT.contains(name)
                    && !(statement.isComment() && List.of("ALIGN", "SECTALGN").contains(name))
                    && !List.of("NODBCS", "NOCOMPAT").contains(option)) {
                generator.report(
                        Fault.NO_EFFECT.because("the option " + option + " is not supported, and has no effect"), this);
            }
        }
    }
}
