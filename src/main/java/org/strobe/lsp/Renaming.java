package org.strobe.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.strobe.jobs.Workspace;
import org.strobe.source.Lexicon;
import org.strobe.source.Span;
import org.strobe.source.Unicode;
import org.strobe.spec.index.Mention;
import org.strobe.spec.index.Symbol;
import org.strobe.spec.index.Symbol.Kind;

/** Renames a symbol in every file that sees it, or refuses where that could change the meaning. */
final class Renaming {
  private Renaming() {}

  /** Throws if the name has no declaration to rename. */
  static void requireRenamable(Target target) {
    String name = target.mention().symbol().name();
    if (target.declaration().isEmpty()) {
      throw refusal(Lexicon.label(name) + " is not declared in this spec");
    }
    boolean isInFormula =
        target.mention().symbol().kind() == Kind.VALUE
            || target.mention().symbol().kind() == Kind.PREDICATE;
    if (isInFormula && target.declares("const", name) && target.declares("pred", name)) {
      throw refusal(name + " is both a constant and a predicate, so its uses cannot be told apart");
    }
    if (target.mention().symbol().kind() == Kind.PREDICATE && Keywords.IN_TERMS.contains(name)) {
      throw refusal(name + " is also built in, so its uses cannot be told apart");
    }
  }

  /** A letter or a state may be given with or without its quotes. */
  static WorkspaceEdit of(Target target, String wanted) {
    requireRenamable(target);
    Symbol symbol = target.meaning(target.mention().symbol());
    boolean isLabel = symbol.kind() == Kind.LETTER || symbol.kind() == Kind.STATE;
    String name = isLabel ? unquoted(wanted) : Unicode.normalize(wanted.strip());
    if (isLabel ? name.isEmpty() : !Lexicon.isName(name) || Keywords.ALL.contains(name)) {
      throw refusal(
          Lexicon.label(name)
              + " cannot be a name"
              + (Lexicon.isName(name) ? ", as it is a word of the language" : ""));
    }
    if (symbol.kind() == Kind.VARIABLE && isSet(name) != isSet(symbol.name())) {
      throw refusal(
          "a variable is a set just if it starts with an upper-case letter, and that must not change");
    }
    List<Document> files = target.reach();
    for (Document file : files) {
      if (file.index().mayHide(symbol.name()) || file.index().mayHide(name)) {
        throw refusal(
            "a syntax error in " + file.name() + " may hide a use of the name; mend it first");
      }
    }
    if (!name.equals(symbol.name())
        && isTaken(symbol, name, symbol.isGlobal() ? files : target.spec(), target)) {
      throw refusal(Lexicon.label(name) + " is in use already");
    }
    String spelled =
        isLabel && Keywords.ALL.contains(name) ? '"' + name + '"' : Lexicon.label(name);
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    for (Target.Placed placed : target.mentionsIn(files)) {
      edits
          .computeIfAbsent(placed.document().uri(), uri -> new ArrayList<>())
          .add(new TextEdit(placed.location().getRange(), apart(spelled, placed.mention().span())));
    }
    return new WorkspaceEdit(edits);
  }

  /**
   * Constants, predicates and variables may hide one another. Two locals clash only within one
   * statement.
   */
  private static boolean isTaken(Symbol symbol, String name, List<Document> files, Target target) {
    Set<Kind> inFormulas = Set.of(Kind.VALUE, Kind.PREDICATE, Kind.PARAMETER, Kind.VARIABLE);
    Span home =
        target
            .spec()
            .get(0)
            .index()
            .statementAt(target.mention().span().start())
            .orElseThrow()
            .span();
    return files.stream()
            .flatMap(file -> file.index().mentions().stream())
            .filter(other -> other.symbol().name().equals(name))
            .filter(
                other ->
                    other.symbol().kind() == symbol.kind()
                        || (inFormulas.contains(symbol.kind())
                            && inFormulas.contains(other.symbol().kind())))
            .anyMatch(
                other ->
                    symbol.isGlobal()
                        || (other.declares() && other.symbol().isGlobal())
                        || (other.span().source().equals(home.source())
                            && home.start() <= other.span().start()
                            && other.span().end() <= home.end()))
        || (name.matches("x'?")
            && (symbol.kind() == Kind.VALUE || symbol.kind() == Kind.PARAMETER));
  }

  /** A label that is given in quotes is read as a spec would read it. */
  private static String unquoted(String label) {
    List<Mention> read = Workspace.index("<name>", "alphabet " + label).mentions();
    return label.matches("\".*\"") && read.size() == 1
        ? read.get(0).symbol().name()
        : Unicode.normalize(label);
  }

  /** With spaces where it would otherwise merge with its neighbours, as quotes did not. */
  private static String apart(String word, Span place) {
    String text = place.source().text();
    boolean before = place.start() > 0 && mayMerge(text.codePointBefore(place.start()));
    boolean after = place.end() < text.length() && mayMerge(text.codePointAt(place.end()));
    return word.startsWith("\"") ? word : (before ? " " : "") + word + (after ? " " : "");
  }

  private static boolean mayMerge(int neighbour) {
    return Lexicon.isName("a" + Character.toString(neighbour));
  }

  private static boolean isSet(String name) {
    return Character.isUpperCase(name.codePointAt(0));
  }

  private static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
