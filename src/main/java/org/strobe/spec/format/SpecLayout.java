package org.strobe.spec.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.strobe.source.InvalidSpecException;
import org.strobe.source.Message;
import org.strobe.source.Original;
import org.strobe.source.Source;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.parse.FileParser;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.TreeListener;

/**
 * The one standard layout of specs. It keeps every token but semicolons, every comment, and single
 * blank lines. Where lines were broken within a statement does not matter to it. It recurses as
 * deep as the text nests.
 */
public final class SpecLayout {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern LINE_ENDING = Pattern.compile("\r\n?|\n");

  private SpecLayout() {}

  /**
   * A user's text, with its byte-order mark and the line ending of its first line. The result is
   * parsed again, and must be the same statements, with as much text in its comments.
   *
   * @throws InvalidSpecException if the text has syntax errors
   */
  public static String of(String origin, String text) {
    Source source = Places.source(origin, text);
    List<String> statements = new ArrayList<>();
    List<Message> errors = FileParser.show(source, listing(statements));
    if (!errors.isEmpty()) {
      throw InvalidSpecException.of(errors);
    }
    // Hardly ever a semicolon is needed, as in `final; initial q`, where a state could be meant.
    for (boolean keepsSemicolons : new boolean[] {false, true}) {
      String laidOut = laidOut(source, text, keepsSemicolons);
      List<String> again = new ArrayList<>();
      if (FileParser.show(Places.source(origin, laidOut), listing(again)).isEmpty()
          && again.equals(statements)
          && ink(laidOut) == ink(text)) {
        Matcher ending = LINE_ENDING.matcher(text);
        return (text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "")
            + (ending.find() ? laidOut.replace("\n", ending.group()) : laidOut);
      }
    }
    throw new IllegalStateException(
        "the layout of " + origin + " would change its meaning, so it is left alone");
  }

  /** A text that Strobe wrote itself, with a line for each statement. */
  public static String ofGenerated(String text) {
    return laidOut(Places.source("<generated>", text), text, false);
  }

  private static String laidOut(Source source, String text, boolean keepsSemicolons) {
    FileLayout layout = new FileLayout(source, new Original(text), keepsSemicolons);
    FileParser.show(source, layout);
    return layout.finish(source.text().length());
  }

  /** Counts the letters and digits. */
  private static long ink(String text) {
    return text.codePoints().filter(Character::isLetterOrDigit).count();
  }

  /** Lists each statement as its rules and tokens. */
  private static TreeListener listing(List<String> statements) {
    return new TreeListener() {
      @Override
      public void tree(ParserRuleContext tree) {
        if (tree.start.getType() != StrobeLexer.SEMICOLON) {
          statements.add(append(tree, new StringBuilder()).toString());
        }
      }

      @Override
      public void closed(Token brace) {
        statements.add("}");
      }
    };
  }

  private static StringBuilder append(ParseTree tree, StringBuilder text) {
    if (tree instanceof ParserRuleContext rule) {
      text.append('(').append(rule.getRuleIndex());
      TreeDocs.children(rule).forEach(child -> append(child, text));
      text.append(')');
    } else if (Spacing.typeOf(tree) != StrobeLexer.SEMICOLON) {
      text.append(' ').append(tree.getText());
    }
    return text;
  }
}
