package org.strobe.spec.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.strobe.source.Original;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.AmountContext;
import org.strobe.spec.grammar.StrobeParser.ChoiceContext;
import org.strobe.spec.grammar.StrobeParser.ClauseContext;
import org.strobe.spec.grammar.StrobeParser.ConstStatementContext;
import org.strobe.spec.grammar.StrobeParser.ExpressionContext;
import org.strobe.spec.grammar.StrobeParser.FactorContext;
import org.strobe.spec.grammar.StrobeParser.IntersectionContext;
import org.strobe.spec.grammar.StrobeParser.LanguageContext;
import org.strobe.spec.grammar.StrobeParser.LetStatementContext;
import org.strobe.spec.grammar.StrobeParser.MemberContext;
import org.strobe.spec.grammar.StrobeParser.OperandContext;
import org.strobe.spec.grammar.StrobeParser.PatternStatementContext;
import org.strobe.spec.grammar.StrobeParser.PredStatementContext;
import org.strobe.spec.grammar.StrobeParser.PrefixContext;
import org.strobe.spec.grammar.StrobeParser.RelationClaimContext;
import org.strobe.spec.grammar.StrobeParser.SequenceContext;
import org.strobe.spec.grammar.StrobeParser.StatementContext;
import org.strobe.spec.grammar.StrobeParser.WordContext;

/** Says how the parts of one statement are spaced, and where they may be broken. */
final class TreeDocs {
  static final int INDENT = 2;

  /** Of the further lines of a list or a transition. */
  static final int CONTINUATION = 4;

  /** Operands that are all this short fill their lines. Longer ones get a line each. */
  private static final int SHORT_OPERAND = 24;

  /**
   * A longer pattern has its braces on lines of their own, and a longer choice a line for each
   * branch.
   */
  private static final int SHORT_PATTERN = 64;

  private final Gaps gaps;
  private final Original original;
  private final boolean keepsSemicolons;

  /** The comments before the statement's first token are not the statement's own. */
  private int start;

  private int end;

  TreeDocs(Gaps gaps, Original original, boolean keepsSemicolons) {
    this.gaps = gaps;
    this.original = original;
    this.keepsSemicolons = keepsSemicolons;
  }

  void begin(Token first, Token last) {
    start = first.getStartIndex();
    end = last.getStopIndex();
  }

  /** A token with its comments. */
  Doc of(Token token) {
    if (token.getType() == StrobeLexer.SEMICOLON
        && (!keepsSemicolons || token.getStopIndex() < token.getStartIndex())) {
      return Doc.empty();
    }
    Doc word = Doc.text(original.between(token.getStartIndex(), token.getStopIndex() + 1));
    List<Gaps.Remark> leading =
        token.getStartIndex() == start ? List.of() : gaps.before(token.getStartIndex()).leading();
    List<String> trailing = gaps.after(token.getStopIndex() + 1).trailing();
    if (leading.isEmpty() && trailing.isEmpty()) {
      return word;
    }
    List<Doc> parts = new ArrayList<>();
    leading.forEach(remark -> parts.add(new Doc.Comment(remark.text(), true, true)));
    parts.add(word);
    boolean endsLine =
        token.getStopIndex() == end
            || trailing.stream()
                .anyMatch(
                    text ->
                        !text.endsWith("/")
                            || text.startsWith("//")
                            || text.startsWith("#")
                            || text.contains("\n"));
    trailing.forEach(text -> parts.add(new Doc.Comment(text, false, endsLine)));
    return Doc.row(parts);
  }

  Doc of(ParseTree tree) {
    if (tree instanceof TerminalNode leaf) {
      return of(leaf.getSymbol());
    }
    List<ParseTree> parts = children(tree);
    if (parts.size() == 1) {
      return of(parts.get(0));
    } else if (tree instanceof ExpressionContext) {
      return formula(parts);
    } else if (tree instanceof AmountContext
        || tree instanceof LanguageContext
        || tree instanceof IntersectionContext) {
      return chain(
          parts, operator -> true, tree instanceof AmountContext, operand -> of(operand.get(0)));
    } else if (tree instanceof ChoiceContext choice) {
      return choice(choice, 0);
    } else if (tree instanceof SequenceContext) {
      List<Doc> factors = parts.stream().map(this::of).toList();
      return Doc.joined(
          factors,
          !Doc.row(factors).isForced()
              && factors.stream().allMatch(factor -> factor.width() <= Typesetter.WIDTH / 2));
    } else if (tree instanceof FactorContext factor && factor.group != null) {
      return Doc.row(
          bracketed(parts.get(0), factor.group, parts.get(2)),
          spaced(parts.subList(3, parts.size())));
    } else if (tree instanceof WordContext) {
      List<Doc> items = parts.subList(1, parts.size() - 1).stream().map(this::of).toList();
      return Doc.row(
          of(parts.get(0)),
          Doc.indented(INDENT, Doc.joined(items, true)),
          of(parts.get(parts.size() - 1)));
    } else if (tree instanceof PatternStatementContext pattern) {
      int body = parts.indexOf(pattern.body);
      Doc inner = Doc.row(of(pattern.body), spaced(parts.subList(body + 1, parts.size() - 1)));
      Doc whole =
          Doc.row(
              spaced(parts.subList(0, body)),
              Doc.indented(INDENT, inner.width() == 0 ? Doc.empty() : Doc.line(), inner),
              Doc.line(),
              of(parts.get(parts.size() - 1)));
      return whole.width() > SHORT_PATTERN ? Doc.broken(whole) : Doc.group(whole);
    } else if (tree instanceof PredStatementContext
        || tree instanceof LetStatementContext
        || tree instanceof ConstStatementContext) {
      return Doc.row(
          spaced(parts.subList(0, parts.size() - 1)),
          Doc.group(Doc.indented(INDENT, Doc.line(), of(parts.get(parts.size() - 1)))));
    } else if (tree instanceof RelationClaimContext) {
      Doc right = spaced(parts.subList(1, parts.size()));
      return Doc.row(
          of(parts.get(0)),
          parts.get(2) instanceof WordContext
              ? Doc.row(Doc.space(), right)
              : Doc.group(Doc.line(), right));
    }
    return tree instanceof StatementContext
            || tree instanceof MemberContext
            || tree instanceof ClauseContext
        ? Doc.indented(CONTINUATION, spaced(parts))
        : spaced(parts);
  }

  /**
   * Parts of one rule in a row. A line may be broken after a comma, and before each further
   * condition or letter.
   */
  Doc spaced(List<ParseTree> parts) {
    int question = parts.stream().map(Spacing::typeOf).toList().indexOf(StrobeLexer.QUESTION);
    if (question > 0) {
      return conditional(parts, question);
    }
    List<Doc> row = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      Doc part = of(parts.get(index));
      ParseTree before = index == 0 ? null : parts.get(index - 1);
      if (before == null || Spacing.isTight(before, parts.get(index))) {
        row.add(Spacing.opensBrackets(before) ? Doc.indented(INDENT, part) : part);
      } else if (Spacing.mayBreak(before, parts.get(index))) {
        row.add(Doc.group(Doc.line(), part));
      } else {
        row.add(Doc.row(Doc.space(), part));
      }
    }
    return Doc.row(row);
  }

  /** {@code (a ? b : c)} is broken before both of its signs, or neither. */
  private Doc conditional(List<ParseTree> parts, int question) {
    return Doc.group(
        spaced(parts.subList(0, question)),
        Doc.indented(
            INDENT,
            Doc.line(),
            Doc.indented(INDENT, spaced(parts.subList(question, question + 2))),
            Doc.line(),
            Doc.indented(INDENT, spaced(parts.subList(question + 2, parts.size())))));
  }

  static List<ParseTree> children(ParseTree tree) {
    return IntStream.range(0, tree.getChildCount()).mapToObj(tree::getChild).toList();
  }

  /**
   * Operands and operators in turn. A quantifier takes all that follows it, and is broken after its
   * colon.
   */
  private Doc formula(List<ParseTree> parts) {
    int binder = 0;
    while (binder < parts.size() && binderIn(parts.get(binder)) < 0) {
      binder += 2;
    }
    if (binder >= parts.size()) {
      return byPrecedence(parts, operand -> of(operand));
    }
    ParseTree quantified = parts.get(binder);
    List<ParseTree> own = children(quantified);
    int scope = binderIn(quantified) + 1;
    List<ParseTree> following = parts.subList(binder, parts.size());
    Doc body = formulaFrom(own.subList(scope, own.size()), following);
    Doc whole = Doc.group(spaced(own.subList(0, scope)), Doc.indented(INDENT, Doc.line(), body));
    return byPrecedence(
        parts.subList(0, binder + 1), operand -> operand.equals(quantified) ? whole : of(operand));
  }

  /** The formula whose first operand has only the given parts left. */
  private Doc formulaFrom(List<ParseTree> first, List<ParseTree> parts) {
    OperandContext rest = new OperandContext(null, 0);
    rest.children = first;
    return formula(Stream.concat(Stream.of(rest), parts.stream().skip(1)).toList());
  }

  /** The place of its last quantifier among an operand's parts, or -1. */
  private static int binderIn(ParseTree operand) {
    int index = operand.getChildCount() - 1;
    while (index >= 0
        && !(operand.getChild(index) instanceof PrefixContext prefix && prefix.bound != null)) {
      index--;
    }
    return index;
  }

  private Doc byPrecedence(List<ParseTree> parts, Function<ParseTree, Doc> operands) {
    if (parts.size() == 1) {
      return operands.apply(parts.get(0));
    }
    int loosest =
        IntStream.range(0, parts.size() / 2)
            .map(index -> Spacing.looseness(parts.get(2 * index + 1)))
            .min()
            .orElseThrow();
    return chain(
        parts,
        operator -> Spacing.looseness(operator) == loosest,
        loosest >= Spacing.CONNECTIVES,
        operand -> byPrecedence(operand, operands));
  }

  /** Operands that some of the operators part. A broken line starts with its operator. */
  private Doc chain(
      List<ParseTree> parts,
      Predicate<ParseTree> parting,
      boolean isTerm,
      Function<List<ParseTree>, Doc> operands) {
    List<Doc> links = new ArrayList<>();
    int from = 0;
    for (int index = 1; index <= parts.size(); index++) {
      if (index == parts.size()
          || (Spacing.isOperator(parts.get(index)) && parting.test(parts.get(index)))) {
        Doc operand = operands.apply(parts.subList(from, index));
        if (from == 0) {
          links.add(Doc.indented(INDENT, operand));
        } else if (Spacing.isTightOperator(parts.get(from - 1))) {
          links.add(Doc.row(links.remove(links.size() - 1), of(parts.get(from - 1)), operand));
        } else {
          links.add(Doc.row(of(parts.get(from - 1)), Doc.space(), Doc.indented(INDENT, operand)));
        }
        from = index + 1;
      }
    }
    return Doc.joined(links, isTerm || areShort(links));
  }

  /**
   * A choice among plain letters fills its lines. Any other leaves its breaks to the group around
   * it.
   */
  private Doc choice(ChoiceContext choice, int firstIndent) {
    List<ParseTree> parts = children(choice);
    boolean areLetters =
        choice.branches.stream()
            .allMatch(
                branch -> branch.getChildCount() == 1 && branch.getChild(0).getChildCount() == 1);
    List<Doc> branches = new ArrayList<>(List.of(Doc.indented(firstIndent, of(parts.get(0)))));
    for (int index = 1; index < parts.size(); index += 2) {
      Doc branch = of(parts.get(index + 1));
      branches.add(
          Doc.row(
              of(parts.get(index)),
              branch.width() == 0 ? Doc.empty() : Doc.space(),
              Doc.indented(INDENT, branch)));
    }
    if (areLetters && areShort(branches)) {
      return Doc.joined(branches, true);
    }
    Doc all =
        Doc.row(
            branches.get(0),
            Doc.row(branches.stream().skip(1).map(branch -> Doc.row(Doc.line(), branch)).toList()));
    return firstIndent > 0 ? all : all.width() > SHORT_PATTERN ? Doc.broken(all) : Doc.group(all);
  }

  /**
   * Broken, a choice has its bars under the opening bracket, and anything else is indented between
   * the two.
   */
  private Doc bracketed(ParseTree open, ChoiceContext inner, ParseTree close) {
    if (inner.branches.size() == 1) {
      return Doc.group(
          of(open), Doc.indented(INDENT, Doc.softLine(), of(inner)), Doc.softLine(), of(close));
    }
    Doc whole =
        Doc.row(of(open), new Doc.Padding(), choice(inner, INDENT), Doc.softLine(), of(close));
    boolean hasGuards =
        inner.branches.stream()
            .anyMatch(branch -> branch.factors.stream().anyMatch(factor -> factor.guard != null));
    return hasGuards && whole.width() > SHORT_PATTERN ? Doc.broken(whole) : Doc.group(whole);
  }

  private static boolean areShort(List<Doc> parts) {
    return !Doc.row(parts).isForced()
        && parts.stream().allMatch(part -> part.width() <= SHORT_OPERAND);
  }
}
