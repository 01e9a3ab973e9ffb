package org.strobe.spec.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import org.strobe.source.Original;
import org.strobe.source.Source;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.AutomatonStatementContext;
import org.strobe.spec.grammar.StrobeParser.EventClauseContext;
import org.strobe.spec.grammar.StrobeParser.MonitorStatementContext;
import org.strobe.spec.grammar.StrobeParser.TransitionMemberContext;
import org.strobe.spec.parse.TreeListener;

/**
 * Sets a file's statements one under another, with its blocks indented and its blank lines kept.
 */
final class FileLayout implements TreeListener {
  private final Gaps gaps;
  private final TreeDocs docs;
  private final Typesetter page = new Typesetter();

  /** The entries of the open block, if there is one. */
  private @Nullable List<LayoutEntry> block;

  private boolean isAtTop = true;
  private boolean needsBlankLine;

  FileLayout(Source source, Original original, boolean keepsSemicolons) {
    gaps = new Gaps(source, original, keepsSemicolons);
    docs = new TreeDocs(gaps, original, keepsSemicolons);
  }

  @Override
  public void tree(ParserRuleContext tree) {
    docs.begin(tree.start, tree.stop);
    LayoutEntry entry = entry(tree);
    if (entry.cells().get(0).width() == 0) {
      return;
    }
    if (block != null) {
      block.add(entry);
      return;
    }
    boolean opens =
        tree instanceof AutomatonStatementContext || tree instanceof MonitorStatementContext;
    needsBlankLine |= opens;
    add(entry.before(), entry.cells().get(0), 0);
    if (opens) {
      page.endParagraph();
      block = new ArrayList<>();
      isAtTop = true;
    }
  }

  @Override
  public void closed(Token brace) {
    List<LayoutEntry> entries = Objects.requireNonNull(block);
    List<Doc> rows = LayoutEntry.aligned(entries);
    for (int index = 0; index < rows.size(); index++) {
      add(entries.get(index).before(), rows.get(index), TreeDocs.INDENT);
    }
    addRemarks(gaps.before(brace.getStartIndex()), TreeDocs.INDENT);
    page.endParagraph();
    docs.begin(brace, brace);
    page.add(docs.of(brace), 0);
    block = null;
    isAtTop = false;
    needsBlankLine = true;
  }

  String finish(int length) {
    addRemarks(gaps.before(length), 0);
    return page.finish();
  }

  /**
   * A transition has the cells source, target, move and letters, and an event line has one before
   * its conditions.
   */
  private LayoutEntry entry(ParserRuleContext tree) {
    Gaps.Gap before = gaps.before(tree.start.getStartIndex());
    List<ParseTree> parts =
        TreeDocs.children(tree instanceof EventClauseContext event ? event.line : tree);
    if (!(tree instanceof TransitionMemberContext || tree instanceof EventClauseContext)) {
      return new LayoutEntry(before, List.of(docs.of(tree)), Doc.empty());
    }
    int when = indexOf(StrobeLexer.WHEN, parts, parts.size());
    int on = indexOf(StrobeLexer.ON, parts, when);
    Doc guard =
        when == parts.size()
            ? Doc.empty()
            : Doc.indented(TreeDocs.INDENT, docs.spaced(parts.subList(when, parts.size())));
    List<Doc> cells =
        tree instanceof EventClauseContext
            ? List.of(
                Doc.row(docs.of(tree.start), Doc.space(), docs.spaced(parts.subList(0, when))))
            : List.of(
                docs.of(parts.get(0)),
                docs.spaced(parts.subList(1, 3)),
                docs.spaced(parts.subList(3, on)),
                docs.spaced(parts.subList(on, when)));
    return new LayoutEntry(before, cells, guard);
  }

  private static int indexOf(int keyword, List<ParseTree> parts, int otherwise) {
    return IntStream.range(1, parts.size())
        .filter(index -> Spacing.typeOf(parts.get(index)) == keyword)
        .findFirst()
        .orElse(otherwise);
  }

  private void add(Gaps.Gap before, Doc doc, int indent) {
    addRemarks(before, indent);
    addLine(before.breaks(), doc, indent);
  }

  private void addRemarks(Gaps.Gap gap, int indent) {
    gap.leading()
        .forEach(
            remark -> addLine(remark.breaks(), new Doc.Comment(remark.text(), true, true), indent));
  }

  private void addLine(int breaksBefore, Doc doc, int indent) {
    if (!isAtTop && (breaksBefore > 1 || needsBlankLine)) {
      page.blankLine();
    }
    page.add(doc, indent);
    isAtTop = false;
    needsBlankLine = false;
  }
}
