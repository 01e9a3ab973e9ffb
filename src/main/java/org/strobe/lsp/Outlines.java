package org.strobe.lsp;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.strobe.spec.index.Symbol;
import org.strobe.spec.parse.Syntax;

/** The declarations and checks of a file, each automaton with its states. */
final class Outlines {
  private Outlines() {}

  static List<DocumentSymbol> of(Document document) {
    Map<Integer, List<DocumentSymbol>> states =
        document.index().mentions().stream()
            .filter(mention -> mention.declares() && mention.symbol().kind() == Symbol.Kind.STATE)
            .collect(
                Collectors.groupingBy(
                    mention -> mention.symbol().owner(),
                    Collectors.mapping(
                        mention ->
                            new DocumentSymbol(
                                mention.span().text(),
                                SymbolKind.EnumMember,
                                document.range(mention.span()),
                                document.range(mention.span())),
                        Collectors.toList())));
    return document.index().statements().stream()
        .filter(
            statement ->
                statement.keyword().equals("check")
                    || (statement.name().isPresent() && !statement.keyword().equals("import")))
        .map(
            statement ->
                new DocumentSymbol(
                    statement.name().map(Syntax.Name::text).orElseGet(statement.span()::brief),
                    kindOf(statement.keyword()),
                    document.range(statement.span()),
                    document.range(
                        statement.name().map(Syntax.Name::span).orElse(statement.span())),
                    statement.name().isPresent() ? statement.keyword() : "",
                    states.getOrDefault(statement.span().start(), List.of())))
        .toList();
  }

  /** For an editor that takes no tree. */
  @SuppressWarnings("deprecation")
  static List<SymbolInformation> flat(Document document) {
    return of(document).stream()
        .map(
            symbol ->
                new SymbolInformation(
                    symbol.getName(),
                    symbol.getKind(),
                    new Location(document.uri(), symbol.getRange())))
        .toList();
  }

  private static SymbolKind kindOf(String keyword) {
    return switch (keyword) {
      case "const" -> SymbolKind.Constant;
      case "pred" -> SymbolKind.Function;
      case "monitor" -> SymbolKind.Module;
      case "check" -> SymbolKind.Boolean;
      default -> SymbolKind.Class;
    };
  }
}
