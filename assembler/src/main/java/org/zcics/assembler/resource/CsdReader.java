package org.zcics.assembler.resource;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.resource.CardText.Clause;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.assembler.source.NearMiss;
import org.zcics.assembler.source.SourceFile;

/** Reads the statements of IBM's DFHCSDUP utility. */
final class CsdReader {
    private static final int CONTINUATION_COLUMN = 72;

    /** Every definition of an application is installed, so groups and lists mean nothing. */
    private static final Set<String> WITHOUT_EFFECT =
            Attributes.keywords("ADD APPEND REMOVE LIST INITIALIZE UPGRADE VERIFY");

    private static final Set<String> COMMANDS = Attributes.keywords("DEFINE ALTER DELETE");

    /** Their values keep their letter case, unless the keyword is in lower case too. */
    private static final Set<String> MIXED_CASE =
            Attributes.keywords("TRANSACTION TRANSID ALIAS TDQUEUE INDIRECTNAME FACILITYID PREFIX");

    private final Definitions definitions;
    private final Diagnostics diagnostics;

    CsdReader(Definitions definitions, Diagnostics diagnostics) {
        this.definitions = definitions;
        this.diagnostics = diagnostics;
    }

    void read(SourceFile file) {
        List<Clause> clauses = text(file).clauses();
        int start = 0;
        while (start < clauses.size()) {
            // Every attribute has a value, so a word without one starts the next statement.
            int end = start + 1;
            while (end < clauses.size() && (clauses.get(end).hasValue() || isAll(clauses.get(end)))) {
                end++;
            }
            statement(clauses.get(start), clauses.subList(start + 1, end));
            start = end;
        }
    }

    private static boolean isAll(Clause clause) {
        return clause.keyword().equals("ALL") || clause.keyword().equals("OBJECTS");
    }

    private static CardText text(SourceFile file) {
        CardText text = new CardText(file);
        for (int line = 1; line <= file.lines().size(); line++) {
            String card = CardText.card(file, line);
            if (!card.stripLeading().startsWith("*") && !card.startsWith("/")) {
                boolean continued = card.length() == CONTINUATION_COLUMN && card.endsWith("*");
                text.append(continued ? StringUtils.chop(card) : card + " ", line, 1);
            }
        }
        return text;
    }

    private void statement(Clause verb, List<Clause> operands) {
        String command = Attributes.expand(verb.keyword(), COMMANDS);
        if (WITHOUT_EFFECT.contains(command)) {
            return;
        }
        if (verb.hasValue() || !COMMANDS.contains(command)) {
            diagnostics.report(
                    Problems.UNKNOWN_COMMAND,
                    verb.position(),
                    "expected DEFINE, ALTER or DELETE, or an attribute with its value in parentheses, but found '"
                            + StringUtils.abbreviate(verb.word(), 40) + "'" + NearMiss.suggest(command, COMMANDS));
        } else if (operands.isEmpty()) {
            diagnostics.report(
                    Problems.SYNTAX, verb.position(), command + " needs a resource, as in TRANSACTION(MENU)");
        } else if (operands.get(operands.size() - 1).isUnclosed()) {
            Clause last = operands.get(operands.size() - 1);
            diagnostics.report(Problems.SYNTAX, last.position(), "the value of " + last.keyword() + " lacks its )");
        } else {
            resource(command, operands.get(0), operands.subList(1, operands.size()));
        }
    }

    private void resource(String command, Clause subject, List<Clause> operands) {
        List<String> types = Stream.of(ResourceType.values()).map(Enum::name).toList();
        String typeName = Attributes.expand(subject.keyword(), types);
        if (!types.contains(typeName)) {
            if (!command.equals("DELETE")) {
                diagnostics.report(
                        Problems.NOT_SUPPORTED,
                        subject.position(),
                        "zcics has no " + typeName + " resources, so this definition has no effect"
                                + NearMiss.suggest(typeName, types));
            }
            return;
        }
        ResourceType type = ResourceType.valueOf(typeName);
        Attribute name = attribute(subject, typeName);
        if (command.equals("DELETE")) {
            definitions.delete(type, name);
            return;
        }
        Attributes attributes =
                command.equals("ALTER") ? definitions.alter(type, name) : definitions.define(type, name);
        for (Clause operand : operands) {
            attributes.put(attribute(operand, type.expand(operand.keyword())));
        }
    }

    private static Attribute attribute(Clause clause, String keyword) {
        Attribute attribute = clause.attribute().renamed(keyword);
        boolean fold = MIXED_CASE.contains(keyword) && !clause.word().equals(clause.keyword());
        return fold ? attribute.with(keyword, attribute.upperValue()) : attribute;
    }
}
