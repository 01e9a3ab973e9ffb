package org.strobe.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strobe.jobs.DeepStack;
import org.strobe.source.Span;
import org.strobe.spec.Specification;
import org.strobe.spec.parse.SpecFiles;
import org.strobe.spec.resolve.Query;

/** A check of a file, with its place among the file's checks and the verdict of its comment. */
record Case(Path file, int index, Query query, Optional<Answer> expected) {
  private static final Pattern EXPECTATION = Pattern.compile("(?://|#)\\s*expect (holds|fails)");

  static List<Case> in(Path file) {
    List<Case> cases = new ArrayList<>();
    for (Query query :
        DeepStack.call(() -> Specification.load(file, new SpecFiles(), Map.of())).queries()) {
      cases.add(new Case(file, cases.size(), query, expectation(query)));
    }
    return cases;
  }

  /** The comment stands on the line on which the check ends. */
  private static Optional<Answer> expectation(Query query) {
    String source = query.span().source().text();
    int lineEnd = source.indexOf('\n', query.span().end());
    Matcher comment =
        EXPECTATION
            .matcher(source)
            .region(query.span().end(), lineEnd < 0 ? source.length() : lineEnd);
    return comment.find() ? Optional.of(Answer.parse(comment.group(1))) : Optional.empty();
  }

  String text() {
    return Span.brief(query.text());
  }

  /** The file's name without its extension. */
  String stem() {
    return Inputs.stem(file);
  }
}
