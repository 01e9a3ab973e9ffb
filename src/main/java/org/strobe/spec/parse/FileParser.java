package org.strobe.spec.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Message;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.AlphabetStatementContext;
import org.strobe.spec.grammar.StrobeParser.AutomatonStatementContext;
import org.strobe.spec.grammar.StrobeParser.CheckStatementContext;
import org.strobe.spec.grammar.StrobeParser.ClauseContext;
import org.strobe.spec.grammar.StrobeParser.ConstStatementContext;
import org.strobe.spec.grammar.StrobeParser.EventClauseContext;
import org.strobe.spec.grammar.StrobeParser.FormalsContext;
import org.strobe.spec.grammar.StrobeParser.ImportStatementContext;
import org.strobe.spec.grammar.StrobeParser.LetStatementContext;
import org.strobe.spec.grammar.StrobeParser.MemberContext;
import org.strobe.spec.grammar.StrobeParser.MonitorStatementContext;
import org.strobe.spec.grammar.StrobeParser.NameContext;
import org.strobe.spec.grammar.StrobeParser.PatternStatementContext;
import org.strobe.spec.grammar.StrobeParser.PredStatementContext;
import org.strobe.spec.grammar.StrobeParser.StatementContext;
import org.strobe.spec.grammar.StrobeParser.TransientStatementContext;
import org.strobe.spec.grammar.StrobeParser.TransitionMemberContext;
import org.strobe.spec.grammar.StrobeParser.ValuesStatementContext;

/** Parses a file statement by statement, and after a syntax error goes on with the next one. */
public final class FileParser {
  private final ParsedFile file;
  private final boolean withChecks;
  private final Mistakes mistakes;
  private final Tokens tokens;
  private final StrobeParser parser;
  private final @Nullable TreeListener listener;
  private TokenStream stream;

  private FileParser(
      Source source, boolean withChecks, Mistakes mistakes, @Nullable TreeListener listener) {
    this.listener = listener;
    this.file = new ParsedFile(source);
    this.withChecks = withChecks;
    this.mistakes = mistakes;
    this.tokens = new Tokens(new Span(source, 0, source.text().length()));
    this.parser = SyntaxErrors.parser(tokens);
    this.stream = parser.getTokenStream();
  }

  public static ParsedFile parse(Source source, boolean withChecks, Mistakes mistakes) {
    return new FileParser(source, withChecks, mistakes, null).statements();
  }

  /** Shows the listener every tree, whatever errors there are, and returns the first of those. */
  public static List<Message> show(Source source, TreeListener listener) {
    Mistakes mistakes = Mistakes.withoutEnd();
    FileParser reader = new FileParser(source, true, mistakes, listener);
    reader.parser.setBuildParseTree(true);
    reader.parser.addParseListener(new WholeTrees(listener));
    reader.statements();
    return mistakes.errors();
  }

  /** A rule is left even when an error ends it. */
  private record WholeTrees(TreeListener listener) implements ParseTreeListener {
    @Override
    public void exitEveryRule(ParserRuleContext rule) {
      if (rule.getParent() == null) {
        listener.tree(rule);
      }
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {}

    @Override
    public void visitTerminal(TerminalNode token) {}

    @Override
    public void visitErrorNode(ErrorNode token) {}
  }

  private ParsedFile statements() {
    while (stream.LA(1) != Token.EOF) {
      statement();
    }
    return file;
  }

  private void close() {
    if (listener != null) {
      listener.closed(stream.LT(1));
    }
    stream.consume();
  }

  private void statement() {
    Token first = stream.LT(1);
    Token second = stream.LT(2);
    if (startsContextualDeclaration()) {
      settle(first);
    }
    try {
      StatementContext statement = parser.statement();
      if (!(statement instanceof AutomatonStatementContext
              || statement instanceof MonitorStatementContext)
          && !startsLine()) {
        refuseRestOfLine(statement);
      }
      add(statement);
    } catch (Mistake mistake) {
      mistakes.add(NearMisses.explained(mistake));
      file.damagedNames.add(second.getText());
      file.incomplete |=
          first.getType() == StrobeLexer.IMPORT || first.getType() == StrobeLexer.ALPHABET;
      skipFrom(first, this::atDeclaration);
    }
  }

  /** A statement that stops short of the end of its line was not read as its author meant. */
  private void refuseRestOfLine(StatementContext statement) {
    int next = stream.LA(1);
    if (next == Token.EOF
        || next == StrobeLexer.SEMICOLON
        || Tokens.isDeclarationKeyword(next)
        || startsContextualDeclaration()) {
      return;
    }
    Span last = Places.of(statement.stop);
    if (Tokens.isDeclarationKeyword(statement.stop.getType())
        && last.line() > Places.of(statement).line()) {
      file.damagedNames.add(stream.LT(1).getText());
      throw new Mistake(last, "the statement before this one is not finished");
    }
    throw SyntaxErrors.unexpected(stream.LT(1), "the end of the statement", "");
  }

  private void add(StatementContext statement) {
    if (statement instanceof AutomatonStatementContext head) {
      AutomatonDraft draft = body(head);
      file.languages.add(
          new ParsedFile.AutomatonDefinition(
              draft.name, parameters(head.id, head.parameters), draft));
    } else if (statement instanceof MonitorStatementContext head) {
      file.monitors.add(monitor(head));
    } else if (statement instanceof PatternStatementContext pattern) {
      UsedLetters.collect(pattern.body, file::useInLanguage);
      file.languages.add(
          new ParsedFile.PatternDefinition(
              Labels.name(pattern.id), parameters(pattern.id, pattern.parameters), pattern));
    } else if (statement instanceof LetStatementContext let) {
      file.languages.add(
          new ParsedFile.LetDefinition(
              Labels.name(let.id), parameters(let.id, let.parameters), let.body));
    } else if (statement instanceof CheckStatementContext check && withChecks) {
      UsedLetters.collect(check.body, file.usedLetters::putIfAbsent);
      file.checks.add(check);
    } else if (statement instanceof ConstStatementContext constant) {
      Syntax value = Precedence.of(constant.value);
      file.constants.add(new ParsedFile.Definition(Labels.name(constant.id), List.of(), value));
    } else if (statement instanceof PredStatementContext pred) {
      List<Syntax.Name> parameters =
          pred.parameters == null
              ? List.of()
              : pred.parameters.items.stream().map(Labels::name).toList();
      Syntax body = Precedence.of(pred.body);
      file.predicates.add(new ParsedFile.Definition(Labels.name(pred.id), parameters, body));
    } else if (statement instanceof AlphabetStatementContext alphabet) {
      alphabet.items.forEach(each -> file.declaredLetters.add(Labels.of(each.start)));
      file.opensAlphabet |= alphabet.open != null;
    } else if (statement instanceof ValuesStatementContext values) {
      file.lowestValues.add(Precedence.of(values.lowest));
    } else if (statement instanceof TransientStatementContext forgotten) {
      forgotten.letterList.items.forEach(each -> UsedLetters.collect(each, file::useInLanguage));
      forgotten.letterList.items.forEach(each -> file.transients.add(Labels.of(each.start)));
    } else if (statement instanceof ImportStatementContext imported) {
      file.imports.add(new Syntax.Name(Places.of(imported.path), Labels.of(imported.path)));
    }
  }

  private List<Syntax.Name> parameters(NameContext owner, @Nullable FormalsContext formals) {
    if (formals != null && owner.start.getType() != StrobeLexer.NAME) {
      mistakes.add(
          new Mistake(
              Places.of(owner),
              owner.start.getText() + " is a keyword, and cannot take parameters",
              "choose another name"));
    }
    return formals == null ? List.of() : formals.names.items.stream().map(Labels::name).toList();
  }

  private AutomatonDraft body(AutomatonStatementContext head) {
    AutomatonDraft draft = new AutomatonDraft(head, file::useInLanguage);
    RepeatedLines repeated = new RepeatedLines(draft);
    while (stream.LA(1) != StrobeLexer.CLOSE_BRACE) {
      if (stream.LA(1) == Token.EOF || atDeclaration()) {
        if (!draft.damaged) {
          String cause = "the { of " + draft.name.text() + " is never closed";
          mistakes.add(new Mistake(Places.of(head.stop), cause, "end the automaton with }"));
        }
        return draft;
      }
      int known = draft.transitions.size();
      member(draft);
      if (draft.transitions.size() > known && !draft.damaged && listener == null) {
        repeated.learn();
        skipTo(repeated.read(stream.LT(1).getStartIndex()));
      }
    }
    draft.span = draft.span.through(Places.of(stream.LT(1)));
    close();
    return draft;
  }

  private void skipTo(int offset) {
    if (offset != stream.LT(1).getStartIndex()) {
      tokens.skipTo(offset);
      stream = new UnbufferedTokenStream<>(tokens);
      parser.setTokenStream(stream);
    }
  }

  private void member(AutomatonDraft draft) {
    Token first = stream.LT(1);
    try {
      MemberContext member = parser.member();
      if (member instanceof TransitionMemberContext && !atBoundary() && !startsLine()) {
        throw SyntaxErrors.afterTransition(stream.LT(1));
      }
      draft.add(member);
    } catch (Mistake mistake) {
      mistakes.add(NearMisses.explained(mistake));
      draft.damaged = true;
      skipFrom(first, () -> atDeclaration() || atMember());
    }
  }

  private ParsedFile.MonitorDefinition monitor(MonitorStatementContext head) {
    List<ClauseContext> clauses = new ArrayList<>();
    boolean damaged = false;
    while (stream.LA(1) != StrobeLexer.CLOSE_BRACE
        && stream.LA(1) != Token.EOF
        && !atDeclaration()) {
      Token first = stream.LT(1);
      if (startsClause()) {
        settle(first);
      }
      try {
        clauses.add(parser.clause());
        if (!startsLine() && !startsClause() && !atBoundary()) {
          throw SyntaxErrors.afterClause(stream.LT(1));
        }
      } catch (Mistake mistake) {
        mistakes.add(mistake);
        damaged = true;
        skipFrom(
            first,
            () ->
                atDeclaration()
                    || (startsLine() && startsClause())
                    || stream.LA(1) == StrobeLexer.CLOSE_BRACE);
      }
    }
    if (stream.LA(1) == StrobeLexer.CLOSE_BRACE) {
      close();
    } else if (!damaged) {
      mistakes.add(
          new Mistake(
              Places.of(head.stop),
              "the { of " + Labels.of(head.id.start) + " is never closed",
              "end the monitor with }"));
    }
    for (ClauseContext clause : clauses) {
      if (clause instanceof EventClauseContext event && event.line.symbol != null) {
        UsedLetters.collect(event.line.symbol, file::useInLanguage);
      }
    }
    return new ParsedFile.MonitorDefinition(Labels.name(head.id), clauses, damaged);
  }

  private boolean startsClause() {
    return stream.LA(1) == StrobeLexer.NAME
        && SyntaxErrors.MONITOR_CLAUSES.contains(stream.LT(1).getText());
  }

  /** Makes a keyword of a word that is one only here. */
  private static void settle(Token word) {
    ((CommonToken) word)
        .setType(
            switch (word.getText()) {
              case "values" -> StrobeParser.VALUES;
              case "transient" -> StrobeParser.TRANSIENT;
              case "monitor" -> StrobeParser.MONITOR;
              case "key" -> StrobeParser.KEY;
              case "event" -> StrobeParser.EVENT;
              default -> StrobeParser.EXPECT;
            });
  }

  /** Whether what comes next can follow a complete statement of an automaton. */
  private boolean atBoundary() {
    return stream.LA(1) == Token.EOF
        || stream.LA(1) == StrobeLexer.CLOSE_BRACE
        || Tokens.isDeclarationKeyword(stream.LA(1))
        || startsMember();
  }

  private boolean startsMember() {
    int type = stream.LA(1);
    return type == StrobeLexer.INITIAL
        || type == StrobeLexer.FINAL
        || type == StrobeLexer.SEMICOLON
        || type == StrobeParser.ANY_STATE
        || (Tokens.isLabel(type) && stream.LA(2) == StrobeLexer.ARROW);
  }

  private boolean atMember() {
    if (stream.LA(1) == StrobeLexer.CLOSE_BRACE) {
      return startsLine() || stream.LA(2) == Token.EOF || Tokens.isDeclarationKeyword(stream.LA(2));
    }
    return startsMember() && startsLine();
  }

  private boolean atDeclaration() {
    return (Tokens.isDeclarationKeyword(stream.LA(1)) || startsContextualDeclaration())
        && startsLine();
  }

  /**
   * Whether {@code values from}, {@code transient} or {@code monitor} comes next, and not a name
   * that is spelled so.
   */
  private boolean startsContextualDeclaration() {
    String word = stream.LA(1) == StrobeLexer.NAME ? stream.LT(1).getText() : "";
    return (word.equals("values") && stream.LT(2).getText().equals("from"))
        || ((word.equals("transient") || word.equals("monitor")) && Tokens.isLabel(stream.LA(2)));
  }

  private boolean startsLine() {
    Token previous = stream.LT(-1);
    return previous == null
        || previous.getType() == StrobeLexer.SEMICOLON
        || previous.getType() == StrobeLexer.CLOSE_BRACE
        || file.source.breaksLine(previous.getStartIndex(), stream.LT(1).getStartIndex());
  }

  /** Moves past the statement that began at {@code first}, up to a place to go on from. */
  private void skipFrom(Token first, BooleanSupplier resumable) {
    while (stream.LA(1) != Token.EOF
        && (stream.LT(1).getTokenIndex() == first.getTokenIndex() || !resumable.getAsBoolean())) {
      file.incomplete |= stream.LA(1) == StrobeLexer.OPEN_COMMENT;
      stream.consume();
    }
    tokens.closeBrackets();
  }
}
