package org.strobe.mona;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.strobe.mona.Typed.Operator;
import org.strobe.mona.Typed.Routine;
import org.strobe.mona.Typed.Symbol;
import org.strobe.source.Mistake;
import org.strobe.source.Mistakes;
import org.strobe.spec.grammar.MonaLexer;
import org.strobe.spec.grammar.MonaParser.AssertDeclarationContext;
import org.strobe.spec.grammar.MonaParser.ConstDeclarationContext;
import org.strobe.spec.grammar.MonaParser.DeclarationContext;
import org.strobe.spec.grammar.MonaParser.DefaultDeclarationContext;
import org.strobe.spec.grammar.MonaParser.DefinitionDeclarationContext;
import org.strobe.spec.grammar.MonaParser.ExtentDeclarationContext;
import org.strobe.spec.grammar.MonaParser.FormulaDeclarationContext;
import org.strobe.spec.grammar.MonaParser.ModeDeclarationContext;
import org.strobe.spec.grammar.MonaParser.ParameterContext;
import org.strobe.spec.grammar.MonaParser.RestrictedContext;
import org.strobe.spec.grammar.MonaParser.VariableDeclarationContext;
import org.strobe.spec.parse.Places;

/** What the declarations of a file come to, once their names and orders have been checked. */
final class MonaProgram {
  final List<Symbol> globals = new ArrayList<>();
  final List<Typed> assertions = new ArrayList<>();

  /** The file's formula is their conjunction. */
  final List<Typed> formulas = new ArrayList<>();

  /** The restrictions of the variables that have none of their own. */
  final Map<Order, Routine> defaults = new EnumMap<>(Order.class);

  /** The number that {@code lastpos} names, or the set that {@code allpos} does. */
  Optional<Symbol> extent = Optional.empty();

  /** The declared constants. */
  final Set<String> constants = new LinkedHashSet<>();

  private final SymbolTable symbols = new SymbolTable();
  private final ExpressionReader expressions = new ExpressionReader(symbols);
  private final Map<String, Long> replaced;
  private final Mistakes mistakes;
  private boolean hasRoutines;

  /** {@code replaced} gives constants other values than their declared ones. */
  MonaProgram(
      List<DeclarationContext> declarations, Map<String, Long> replaced, Mistakes mistakes) {
    this.replaced = replaced;
    this.mistakes = mistakes;
    for (int i = 0; i < declarations.size(); i++) {
      try {
        add(declarations.get(i), i == 0);
      } catch (Mistake mistake) {
        mistakes.add(mistake);
      }
    }
  }

  private void add(DeclarationContext declaration, boolean first) {
    if (declaration instanceof ModeDeclarationContext mode) {
      setMode(mode.header, first);
    } else if (declaration instanceof VariableDeclarationContext variables) {
      for (RestrictedContext name : variables.names) {
        mistakes
            .attempt(() -> expressions.declare(name, Order.of(variables.order)))
            .ifPresent(globals::add);
      }
    } else if (declaration instanceof ConstDeclarationContext constant) {
      constants.add(constant.id.getText());
      define(constant.id, () -> value(constant));
    } else if (declaration instanceof DefinitionDeclarationContext definition) {
      hasRoutines = true;
      define(definition.id, () -> symbols.inScope(() -> routine(definition)));
    } else if (declaration instanceof DefaultDeclarationContext given) {
      setDefault(given);
    } else if (declaration instanceof ExtentDeclarationContext given) {
      setExtent(given);
    } else if (declaration instanceof AssertDeclarationContext assertion) {
      assertions.add(expressions.read(assertion.body).as(Order.FORMULA, "'assert'"));
    } else {
      formulas.add(
          expressions
              .read(((FormulaDeclarationContext) declaration).body)
              .as(Order.FORMULA, "a statement"));
    }
  }

  private void define(Token name, Supplier<Object> meaning) {
    symbols.declare(name.getText(), Places.of(name), mistakes.attempt(meaning));
  }

  private Typed value(ConstDeclarationContext constant) {
    long declared = expressions.read(constant.value).constant("'const'");
    return Typing.known(
        BigInteger.valueOf(replaced.getOrDefault(constant.id.getText(), declared)),
        Places.of(constant.id));
  }

  /** In m2l-str the set $ holds the positions of a word, and by default all else lies within it. */
  private void setMode(Token mode, boolean first) {
    if (!first) {
      throw new Mistake(Places.of(mode), "the mode must come first in the file");
    }
    if (mode.getType() == MonaLexer.M2L_STR) {
      Symbol positions = new Symbol("$", Order.SET);
      positions.restriction = Typing.formula(Operator.AND);
      symbols.declare(positions.name, Places.of(mode), Optional.of(positions));
      globals.add(positions);
      extent = Optional.of(positions);
      for (Order order : List.of(Order.NUMBER, Order.SET)) {
        Symbol any = new Symbol("", order);
        Typed within =
            Typing.formula(order == Order.NUMBER ? Operator.IN : Operator.SUBSET, any, positions);
        defaults.put(order, new Routine(false, List.of(any), within, 1));
      }
    }
  }

  private Routine routine(DefinitionDeclarationContext definition) {
    expressions.takeSize();
    List<Symbol> parameters = new ArrayList<>();
    for (ParameterContext parameter : definition.parameters) {
      if (parameter.order == null && parameters.isEmpty()) {
        throw new Mistake(
            Places.of(parameter.name.id), "the first parameter needs var0, var1 or var2 before it");
      }
      Order order =
          parameter.order == null
              ? parameters.get(parameters.size() - 1).order()
              : Order.of(parameter.order);
      parameters.add(expressions.declare(parameter.name, order));
    }
    Typed body =
        expressions.read(definition.body).as(Order.FORMULA, "'" + definition.kind.getText() + "'");
    return new Routine(
        definition.kind.getType() == MonaLexer.MACRO, parameters, body, expressions.takeSize());
  }

  private void setDefault(DefaultDeclarationContext given) {
    Order order = Order.of(given.order);
    String keyword = given.order.getText();
    if (defaults.containsKey(order)) {
      throw new Mistake(
          Places.of(given.order),
          keyword + " is declared twice",
          "the mode m2l-str declares it too");
    } else if (hasRoutines) {
      throw new Mistake(Places.of(given.order), keyword + " must come before every pred and macro");
    }
    defaults.put(
        order,
        symbols.inScope(
            () -> {
              Symbol any = symbols.declare(given.id, order);
              return new Routine(
                  false, List.of(any), expressions.read(given.body).as(Order.FORMULA, keyword), 1);
            }));
  }

  private void setExtent(ExtentDeclarationContext given) {
    Order order = given.kind.getType() == MonaLexer.LASTPOS ? Order.NUMBER : Order.SET;
    if (extent.isPresent()) {
      throw new Mistake(
          Places.of(given.kind),
          "lastpos or allpos is declared twice",
          "the mode m2l-str declares allpos too");
    }
    if (!(symbols.lookUp(given.id) instanceof Symbol symbol && symbol.order() == order)) {
      throw new Mistake(
          Places.of(given.id),
          given.kind.getText() + " takes a variable that is " + order.described);
    }
    extent = Optional.of(symbol);
  }
}
