package org.zcics.cobol.cics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.zcics.assembler.cics.Findings;
import org.zcics.assembler.source.Diagnostics;
import org.zcics.cobol.source.CobolSource;
import org.zcics.cobol.source.Token;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.CheckedCommand;
import org.zcics.runtime.command.Word;

/**
 * A source as the parser is to see it, with what a CICS translator adds.
 *
 * @param source without the translator's options, DFHRESP and DFHVALUE
 * @param isWatched false if every command is to be NOEDF
 */
public record CicsProgram(CobolSource source, boolean isCics, Dialect dialect, boolean isWatched) {
    private static final Pattern TRANSLATOR_OPTIONS = Pattern.compile("(?:CICS|XOPTS)(?:\\((.*?)\\)?)?");

    /** What is always so here, or only shapes the listing of IBM's translator. */
    private static final Set<String> OPTIONS_WITHOUT_EFFECT = Set.of(StringUtils.split(
            "CICS SP COBOL2 COBOL3 CO2 CO3 ANSI85 APOST QUOTE Q EDF NOEDF LENGTH LINKAGE NOLINKAGE SPIE NOSPIE SOURCE"
                    + " NOSOURCE OPTIONS NOOPTIONS VBREF NOVBREF XREF NOXREF SEQ NOSEQ NUM NONUM DEBUG NODEBUG"
                    + " NOCPSM NOFEPI"));

    /**
     * Gives a program what CICS adds to it.
     *
     * @param requested the dialect, unless the source shows that it is IBM's
     * @param ibmMapsets the names of the application's mapsets that were written for IBM's BMS
     */
    public static CicsProgram prepare(
            CobolSource source, Dialect requested, Set<String> ibmMapsets, Diagnostics diagnostics) {
        Findings findings = new Findings(diagnostics);
        List<Token> compilerOptions = new ArrayList<>();
        List<String> translatorOptions = new ArrayList<>();
        for (Token option : source.options()) {
            Matcher matcher = TRANSLATOR_OPTIONS.matcher(option.text());
            if (!matcher.matches()) {
                compilerOptions.add(option);
                continue;
            }
            translatorOptions.add("CICS");
            for (String word : StringUtils.split(StringUtils.defaultString(matcher.group(1)), " ,'\"")) {
                translatorOptions.add(word);
                if (!OPTIONS_WITHOUT_EFFECT.contains(word)) {
                    findings.ignoredOption(option.position(), word);
                }
            }
        }
        List<Token> tokens = withNamedValues(source.tokens(), findings);
        List<List<Token>> commands = commands(tokens);
        boolean isCics = !translatorOptions.isEmpty()
                || !commands.isEmpty()
                || tokens.stream()
                        .anyMatch(token -> token.is(InterfaceBlocks.EIB) || token.is(InterfaceBlocks.COMMAREA));
        boolean ibm = !translatorOptions.isEmpty()
                || commands.stream().anyMatch(CicsProgram::isIbmOnly)
                || tokens.stream()
                        .map(token -> token.position().file())
                        .distinct()
                        .filter(file -> !file.equals(
                                tokens.get(tokens.size() - 1).position().file()))
                        .anyMatch(copyBook -> ibmMapsets.contains(copyBook.memberName()));
        Dialect dialect = ibm ? Dialect.IBM : requested;
        List<Token> completed = isCics && !translatorOptions.contains("NOLINKAGE")
                ? new InterfaceBlocks(dialect).addTo(tokens)
                : tokens;
        return new CicsProgram(
                new CobolSource(completed, compilerOptions), isCics, dialect, !translatorOptions.contains("NOEDF"));
    }

    private static List<Token> withNamedValues(List<Token> tokens, Findings findings) {
        List<Token> result = new ArrayList<>();
        int index = 0;
        while (index < tokens.size()) {
            Token token = tokens.get(index);
            if ((token.is("DFHRESP") || token.is("DFHVALUE"))
                    && index + 3 < tokens.size()
                    && tokens.get(index + 1).is("(")
                    && tokens.get(index + 3).is(")")) {
                Token name = tokens.get(index + 2);
                int value = findings.namedValue(token.text(), name.text(), name.position());
                result.add(token.with(Token.Kind.NUMBER, String.valueOf(value)));
                index += 4;
            } else {
                result.add(token);
                index++;
            }
        }
        return result;
    }

    private static List<List<Token>> commands(List<Token> tokens) {
        List<List<Token>> commands = new ArrayList<>();
        for (int index = 2; index < tokens.size(); index++) {
            if (tokens.get(index - 2).is("EXEC") && tokens.get(index - 1).is("CICS")) {
                commands.add(Clause.body(tokens::get, index));
            }
        }
        return commands;
    }

    /** Whether zCICS's rules refuse the command and IBM's allow it, as with a SEND that has no LENGTH. */
    private static boolean isIbmOnly(List<Token> command) {
        List<Word> words = Clause.split(command, new Findings(new Diagnostics())).stream()
                .map(clause -> new Word(clause.name().text(), likelyShape(clause)))
                .toList();
        return !words.isEmpty()
                && new CheckedCommand(words, Dialect.ZCICS).command().isEmpty()
                && new CheckedCommand(words, Dialect.IBM).command().isPresent();
    }

    /** As far as that can be told before the data division has been read. */
    private static Word.Argument likelyShape(Clause clause) {
        List<Token> argument = clause.argument();
        if (argument == null) {
            return new Word.Alone();
        }
        Token first = argument.get(0);
        if (first.kind() == Token.Kind.STRING) {
            return new Word.Text(first.text());
        }
        return first.kind() == Token.Kind.NUMBER || first.is("LENGTH")
                ? new Word.Constant(1)
                : new Word.Field(1, false);
    }
}
