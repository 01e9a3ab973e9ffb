package org.strobe.spec.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Mistakes;
import org.strobe.source.Source;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser;
import org.strobe.spec.grammar.StrobeParser.AlphabetStatementContext;
import org.strobe.spec.grammar.StrobeParser.ComplementContext;
import org.strobe.spec.grammar.StrobeParser.ConstStatementContext;
import org.strobe.spec.grammar.StrobeParser.EmptyStatementContext;
import org.strobe.spec.grammar.StrobeParser.EventClauseContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.FormalsContext;
import org.strobe.spec.grammar.StrobeParser.ImportStatementContext;
import org.strobe.spec.grammar.StrobeParser.KeywordContext;
import org.strobe.spec.grammar.StrobeParser.LetterContext;
import org.strobe.spec.grammar.StrobeParser.MemberContext;
import org.strobe.spec.grammar.StrobeParser.NameContext;
import org.strobe.spec.grammar.StrobeParser.OperandContext;
import org.strobe.spec.grammar.StrobeParser.PredStatementContext;
import org.strobe.spec.grammar.StrobeParser.QuantityContext;
import org.strobe.spec.grammar.StrobeParser.QuestionContext;
import org.strobe.spec.grammar.StrobeParser.ReservedContext;
import org.strobe.spec.grammar.StrobeParser.StateContext;
import org.strobe.spec.grammar.StrobeParser.StatementContext;
import org.strobe.spec.grammar.StrobeParser.TransitionMemberContext;
import org.strobe.spec.grammar.StrobeParser.VariableContext;
import org.strobe.spec.grammar.StrobeParser.VariablesContext;
import org.strobe.spec.index.Symbol.Kind;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.SourceStream;
import org.strobe.spec.parse.Syntax;
import org.strobe.spec.parse.TreeListener;

/** Gives each name in a file's trees its role, by the rule that it stands in. */
final class Indexer implements TreeListener {
  private final List<Statement> statements = new ArrayList<>();
  private final List<Mention> mentions = new ArrayList<>();
  private final List<Span> guards = new ArrayList<>();

  /** Innermost last. */
  private final List<Symbol> locals = new ArrayList<>();

  private final Set<String> states = new HashSet<>();
  private final BitSet parsed = new BitSet();
  private int automatonStart;
  private boolean isInEventLine;

  FileIndex finish(Source source, boolean hasErrors) {
    return new FileIndex(
        source,
        List.copyOf(statements),
        List.copyOf(mentions),
        List.copyOf(guards),
        hasErrors ? unread(source) : List.of());
  }

  private List<String> unread(Source source) {
    return new StrobeLexer(new SourceStream(new Span(source, 0, source.text().length())))
        .getAllTokens().stream()
            .filter(token -> !parsed.get(token.getStartIndex()))
            .map(Token::getText)
            .toList();
  }

  @Override
  public void tree(ParserRuleContext tree) {
    Optional<Token> last = lastToken(tree);
    if (last.isEmpty() || tree instanceof EmptyStatementContext) {
      return;
    }
    if (tree instanceof StatementContext) {
      locals.clear();
      states.clear();
      automatonStart = tree.start.getStartIndex();
      Optional<Syntax.Name> name =
          tree instanceof ImportStatementContext imported
              ? Optional.ofNullable(imported.path).flatMap(Indexer::name)
              : Optional.ofNullable(declared(tree))
                  .flatMap(Indexer::lastToken)
                  .flatMap(Indexer::name);
      statements.add(new Statement(tree.start.getText(), name, Places.of(tree.start)));
    }
    parsed.set(
        tree.start.getStartIndex(),
        Math.max(tree.start.getStartIndex(), last.get().getStopIndex() + 1));
    extendTo(last.get());
    isInEventLine = tree instanceof EventClauseContext;
    visit(tree);
  }

  @Override
  public void closed(Token brace) {
    extendTo(brace);
  }

  private void extendTo(Token last) {
    Statement open = statements.remove(statements.size() - 1);
    statements.add(
        new Statement(open.keyword(), open.name(), open.span().through(Places.of(last))));
  }

  private void visit(ParserRuleContext rule) {
    int outerLocals = locals.size();
    for (int index = 0; index < rule.getChildCount(); index++) {
      ParseTree child = rule.getChild(index);
      if (child instanceof TerminalNode leaf) {
        bareName(leaf.getSymbol(), rule);
      } else if (child instanceof VariableContext
          || child instanceof NameContext
          || child instanceof LetterContext
          || child instanceof StateContext
          || child instanceof KeywordContext
          || child instanceof ReservedContext) {
        lastToken(child).ifPresent(token -> namedPart(token, child, rule));
      } else if (child instanceof ParserRuleContext inner) {
        if (isGuard(inner, rule)) {
          lastToken(inner)
              .ifPresent(last -> guards.add(Places.of(inner.start).through(Places.of(last))));
        }
        visit(inner);
      }
    }
    // A quantifier reaches to the end of its expression, and parameters to the end of their
    // statement's block.
    if (rule instanceof ExpressionContext) {
      locals.subList(outerLocals, locals.size()).clear();
    }
  }

  private void bareName(Token token, ParserRuleContext rule) {
    if (rule instanceof TransitionMemberContext transition
        && token.equals(transition.source)
        && token.getType() != StrobeParser.ANY_STATE) {
      state(token);
    } else if (rule instanceof QuantityContext quantity && token.equals(quantity.id)) {
      use(token, quantity.call != null);
    } else if (rule instanceof ComplementContext
        && (token.getType() == StrobeLexer.NAME
            || token.getType() == StrobeLexer.ON
            || token.getType() == StrobeLexer.WHEN)) {
      global(token, Kind.LANGUAGE, false);
    }
  }

  private void namedPart(Token token, ParseTree part, ParserRuleContext rule) {
    if (part instanceof LetterContext) {
      global(token, Kind.LETTER, rule instanceof AlphabetStatementContext);
    } else if (part instanceof StateContext) {
      state(token);
    } else if (rule instanceof VariablesContext) {
      Kind kind = rule.getParent() instanceof FormalsContext ? Kind.PARAMETER : Kind.VARIABLE;
      name(token)
          .map(name -> new Symbol(kind, name.text(), token.getStartIndex()))
          .ifPresent(
              local -> {
                locals.add(local);
                mentions.add(new Mention(local, Places.of(token), true, List.of()));
              });
    } else if (rule instanceof OperandContext || rule instanceof QuantityContext) {
      boolean isCall = rule instanceof OperandContext operand && operand.call != null;
      // An event line calls only functions that are built in.
      if (!isCall || !isInEventLine) {
        use(token, isCall);
      }
    } else if (!(rule instanceof QuestionContext)) {
      Kind kind =
          rule instanceof ConstStatementContext
              ? Kind.VALUE
              : rule instanceof PredStatementContext ? Kind.PREDICATE : Kind.LANGUAGE;
      global(token, kind, rule instanceof StatementContext);
    }
  }

  private void use(Token token, boolean isCall) {
    name(token)
        .map(
            name ->
                locals.stream()
                    .filter(local -> !isCall && local.name().equals(name.text()))
                    .reduce((outer, inner) -> inner)
                    .orElse(Symbol.global(isCall ? Kind.PREDICATE : Kind.VALUE, name.text())))
        .ifPresent(
            symbol ->
                mentions.add(
                    new Mention(
                        symbol,
                        Places.of(token),
                        false,
                        locals.stream().map(Symbol::name).toList())));
  }

  private void state(Token token) {
    name(token)
        .ifPresent(
            name ->
                mentions.add(
                    new Mention(
                        new Symbol(Kind.STATE, name.text(), automatonStart),
                        name.span(),
                        states.add(name.text()),
                        List.of())));
  }

  private void global(Token token, Kind kind, boolean declares) {
    name(token)
        .ifPresent(
            name ->
                mentions.add(
                    new Mention(
                        Symbol.global(kind, name.text()), name.span(), declares, List.of())));
  }

  private static boolean isGuard(ParserRuleContext inner, ParserRuleContext rule) {
    return inner instanceof ExpressionContext
        && (rule instanceof MemberContext
            || rule instanceof FactorContext
            || (rule instanceof ComplementContext language && language.every != null));
  }

  private static @Nullable ParseTree declared(ParserRuleContext statement) {
    ParseTree second = statement.getChild(1);
    return second instanceof NameContext || second instanceof VariableContext ? second : null;
  }

  /** Nothing for a string with a wrong escape. */
  private static Optional<Syntax.Name> name(Token token) {
    return new Mistakes().attempt(() -> new Syntax.Name(Places.of(token), Labels.of(token)));
  }

  /** A rule that an error cut short may have none. */
  private static Optional<Token> lastToken(ParseTree tree) {
    Optional<Token> last =
        tree instanceof TerminalNode leaf ? Optional.of(leaf.getSymbol()) : Optional.empty();
    for (int index = tree.getChildCount() - 1; index >= 0 && last.isEmpty(); index--) {
      last = lastToken(tree.getChild(index));
    }
    return last;
  }
}
